package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Reductions;
import org.thalweg.engine.vector.SplitLoop;
import org.thalweg.engine.vector.Vectors;

class InnerLoopTest {
  /** A chained Rosenbrock valley, which takes many iterations and allocates nothing. */
  private static final GradientFunction VALLEY =
      (x, g) -> {
        double sum = 0;
        g[0] = 0;
        for (int i = 1; i < x.length; i++) {
          double gap = x[i] - x[i - 1] * x[i - 1];
          sum += 100 * gap * gap + (1 - x[i - 1]) * (1 - x[i - 1]);
          g[i - 1] += -400 * gap * x[i - 1] - 2 * (1 - x[i - 1]);
          g[i] = 200 * gap;
        }
        return sum;
      };

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 63, 64, 65, 1001, Vectors.BEYOND_CACHE})
  void sumsAgreeAtEveryLength(int size) {
    double[] a = Examples.random(new Random(size), size);
    double[] b = Examples.random(new Random(-size), size);
    double expected = IntStream.range(0, size).mapToDouble(i -> a[i] * b[i]).sum();
    assertEquals(expected, Vectors.dot(a, b), 1e-14 * size + 1e-12);
    assertEquals(expected, new Reductions(size).dot(a, b), 1e-14 * size + 1e-12);
  }

  /** A rule's three coefficients are the one object an iteration makes, until the JIT drops it. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "lbfgs", "hz", "prp-plus"})
  void aRunTakesItsStatedMemoryAndNoMoreForEachIteration(String id) {
    int size = 2000;
    allocated(id, size, 2);
    long brief = allocated(id, size, 2);
    assertEquals(Minimiser.of(id).bytesNeeded(size), brief, 0.9 * Double.BYTES * size);
    long perIteration = (allocated(id, size, 302) - brief) / 300;
    assertTrue(
        perIteration <= (id.equals("hz") || id.equals("prp-plus") ? 48 : 0),
        perIteration + " bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "lbfgs"})
  void soDoesARunOnLongVectors(String id) {
    int size = Vectors.BEYOND_CACHE;
    assertEquals(
        Minimiser.of(id).bytesNeeded(size), allocated(id, size, 5), 0.9 * Double.BYTES * size);
  }

  @Test
  void aLongVectorGivesTheSameResultOnOneThreadAsOnTwo()
      throws InterruptedException, ExecutionException {
    double[] start = Examples.random(new Random(1), SplitLoop.LEAST_SHARED + 1);
    Minimiser minimiser = limited("tmprp-2", 5);
    ForkJoinPool single = new ForkJoinPool(1);
    Result alone = single.submit(() -> minimiser.minimise(VALLEY, start)).get();
    single.shutdown();
    assertEquals(5, alone.iterations());
    assertArrayEquals(alone.point(), minimiser.minimise(VALLEY, start).point());
  }

  private static Minimiser limited(String id, int iterations) {
    return Minimiser.of(id).withStopRule(StopRule.DEFAULT.withMaxIterations(iterations));
  }

  private static long allocated(String id, int size, int iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Minimiser minimiser = limited(id, iterations);
    double[] start = Examples.filled(size, -1);
    long before = threads.getCurrentThreadAllocatedBytes();
    Result result = minimiser.minimise(VALLEY, start);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertEquals(iterations, result.iterations());
    return bytes;
  }
}
