package org.thalweg.engine.run;

import java.util.Locale;
import java.util.function.Supplier;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.direction.SearchDirection;

/** Refuses a run that cannot fit in the heap, before it starts. */
public final class Memory {
  /** Three points with their gradients, and the direction. */
  private static final int COMMON_VECTORS = 7;

  private static final double MEGABYTE = 1e6;

  private Memory() {}

  public static long bytesNeeded(Plan plan, int size) {
    return (long)
        ((double) Double.BYTES
            * size
            * (COMMON_VECTORS
                + boundsVectors(plan)
                + SearchDirection.vectors(plan.steering(), plan.preconditioner() != null, size)));
  }

  public static void require(Plan plan, int size) {
    if (size < 1) {
      throw new BadInputException("There is nothing to vary: give at least one variable.");
    }
    if (bytesNeeded(plan, size) > Runtime.getRuntime().maxMemory()) {
      throw refusal(plan, size);
    }
  }

  /** Sets up a run. Only trying can tell what the heap's other tenants leave for it. */
  public static Run allocate(Plan plan, int size, Supplier<Run> run) {
    require(plan, size);
    Bounds bounds = plan.bounds();
    if (bounds != null && bounds.size() != size) {
      throw new BadInputException(
          "The start has %d variables, but the bounds have %d.".formatted(size, bounds.size()));
    }
    try {
      return run.get();
    } catch (OutOfMemoryError e) {
      throw refusal(plan, size);
    }
  }

  /** Three gradients, the lists of the active set, and one vector to restrict a preconditioner. */
  private static int boundsVectors(Plan plan) {
    return plan.bounds() == null ? 0 : plan.preconditioner() == null ? 4 : 5;
  }

  private static BadInputException refusal(Plan plan, int size) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "The method '%s' needs %,.0f MB of memory for %,d variables, which is more than is free of Java's %,.0f MB."
                + " Choose fewer variables or a leaner method, or raise Java's limit (-Xmx).",
            plan.method().id(),
            bytesNeeded(plan, size) / MEGABYTE,
            size,
            Runtime.getRuntime().maxMemory() / MEGABYTE));
  }
}
