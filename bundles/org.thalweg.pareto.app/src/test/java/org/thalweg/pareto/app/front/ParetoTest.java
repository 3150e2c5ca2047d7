package org.thalweg.pareto.app.front;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.SearchResult.Status;
import org.thalweg.pareto.methods.ParetoMethods;
import org.thalweg.pareto.problems.ParetoProblems;

/** The default method on typed problems, whose fronts were worked out by hand. */
class ParetoTest {
  static final Extensions BUILT_IN = Extensions.of(new ParetoMethods(), new ParetoProblems());

  /** Each of these is x² against (x − 2)² in disguise, so that √F₁ + √F₂ = 2 once scaled. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          plain; x^2; (x-2)^2; 1; 1
          criteria of unlike size; 1e150*(x^2+y^2); 1e-150*((x-2)^2+y^2); 1e150; 1e-150
          variables of unlike size; 1e6*x^2+1e-4*y^2; 1e6*(x-0.002)^2+1e-4*y^2; 1; 1
          a steep valley; x^2+1e6*(x-y)^2; (x-2)^2+1e6*(x-y)^2; 1; 1
          many minimisers at one end; x^2; (x-2)^2+(y-x)^2; 1; 1
          outside the box; (x-100)^2+y^2; (x-102)^2+y^2; 1; 1
          far outside the box; (x-1e6)^2+y^2; (x-1e6-2)^2+y^2; 1; 1
          a speck in the box; 1e18*(x^2+y^2); (1e9*x-2)^2+1e18*y^2; 1; 1
          mostly undefined; x^2+y^2+0*sqrt(1-y^2)*sqrt(x+1); (x-2)^2+y^2; 1; 1
          on a kink; x^2+abs(y); (x-2)^2+abs(y); 1; 1
          on the edge of the domain; x^2+sqrt(y); (x-2)^2+sqrt(y); 1; 1
          among local fronts; x^2+y^2+5-5*cos(9*y); (x-2)^2+y^2+5-5*cos(9*y); 1; 1
          """)
  void tracesTheWholeFront(String name, String first, String second, double unit1, double unit2) {
    ParetoOutcome outcome = run(ProblemChoice.ofFormulas(first, second), SearchChoice.USUAL);
    Front front = outcome.front();
    assertEquals(Status.CONVERGED, outcome.status());
    assertEquals(4, front.end(0).f()[1] / unit2, 0.01);
    assertEquals(4, front.end(1).f()[0] / unit1, 0.01);
    assertEquals(0, breaks(front));
    for (Point point : front.points()) {
      assertEquals(2, Math.sqrt(point.f()[0] / unit1) + Math.sqrt(point.f()[1] / unit2), 2e-3);
    }
  }

  @Test
  void findsTheFivePiecesOfZdt3AndSaysThatItKeptToTheBox() {
    String g = "(1+9*sum(i=2..n,x[i])/(n-1))";
    String second = "G*(1-sqrt(x[1]/G)-x[1]/G*sin(10*pi*x[1]))".replace("G", g);
    ParetoOutcome outcome =
        run(
            ProblemChoice.ofFormulas("x[1]", second).withSize(30).withBox("0:1"),
            SearchChoice.USUAL);
    assertEquals(4, breaks(outcome.front()));
    assertArrayEquals(new double[] {0, 1}, outcome.front().end(0).f(), 1e-6);
    assertArrayEquals(new double[] {0.85183, -0.77337}, outcome.front().end(1).f(), 1e-5);
    assertEquals(List.of("confined"), codes(outcome));
  }

  @Test
  void givesEachVariableItsOwnBounds() {
    ParetoOutcome outcome =
        run(
            ProblemChoice.ofFormulas("x", "(1+y)/x").withBox("0.1:1, 0:5"),
            SearchChoice.USUAL.withBounded(true));
    assertArrayEquals(new double[] {0.1, 10}, outcome.front().end(0).f(), 1e-9);
    assertArrayEquals(new double[] {1, 1}, outcome.front().end(1).f(), 1e-9);
    assertEquals(List.of(), codes(outcome));
  }

  @Test
  void stopsShortOfAPole() {
    ParetoOutcome outcome =
        run(ProblemChoice.ofFormulas("x", "1/x").withBox("0:1"), SearchChoice.USUAL);
    assertArrayEquals(new double[] {0.01, 100}, outcome.front().end(0).f(), 1e-6);
    assertArrayEquals(new double[] {1, 1}, outcome.front().end(1).f(), 1e-6);
    assertEquals(List.of("endless"), codes(outcome));
  }

  /** Only one point of the box in a billion is defined. The least of x log x is −1/e. */
  @Test
  void findsStartsWhereEveryVariableMustBePositive() {
    ProblemChoice entropy =
        ProblemChoice.ofFormulas("sum(i=1..n, x[i]*log(x[i]))", "sum(i=1..n, (x[i]-3)^2)");
    Front front = run(entropy.withSize(30), SearchChoice.USUAL.withStarts(10)).front();
    assertEquals(-30 / Math.E, front.end(0).f()[0], 1e-9);
  }

  @Test
  void saysWhenTheCriteriaAgree() {
    ParetoOutcome outcome = run(ProblemChoice.ofFormulas("(x-1)^2", "(y-2)^2"), SearchChoice.USUAL);
    assertArrayEquals(new double[] {1, 2}, outcome.points().get(0).x(), 1e-6);
    assertEquals(List.of("single-point"), codes(outcome));
  }

  /** The area under √F₁ + √F₂ = 2 is 8/3, which leaves 16 − 8/3 of the square. */
  @Test
  void measuresTheHypervolumeFromAChosenPoint() {
    SearchChoice search = SearchChoice.USUAL.withPoints(2000).withReference(List.of(4.0, 4.0));
    ParetoOutcome outcome = run(ProblemChoice.ofFormulas("x^2", "(x-2)^2"), search);
    assertEquals(16 - 8.0 / 3, outcome.quality().hypervolume(), 0.01);
    assertEquals(1, outcome.front().knee().x()[0], 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^2; (x-2; -5:5; F2: Column 5
          x^2; sqrt(-1-x^2); -5:5; undefined at every start
          x^2; x; 5:-5; '5:-5' in the box is no range
          x^2; x; 1; '1' in the box is no range
          x^2; x; 0:1e999; is no range
          x^2; x; 0:1,0:1; The box has 2 ranges
          x[20000]; x[1]; 0:1; at most 16000 variables
          """,
      quoteCharacter = '"')
  void refusesInWords(String first, String second, String box, String words) {
    ProblemChoice problem = ProblemChoice.ofFormulas(first, second).withBox(box);
    String message =
        assertThrows(BadInputException.class, () -> run(problem, SearchChoice.USUAL)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static long breaks(Front front) {
    List<Point> points = front.points();
    return IntStream.range(1, points.size())
        .filter(i -> front.distance(points.get(i - 1).f(), points.get(i).f()) > 0.05)
        .count();
  }

  private static List<String> codes(ParetoOutcome outcome) {
    return FrontWarnings.about(outcome).stream().map(Warning::code).toList();
  }

  private static ParetoOutcome run(ProblemChoice problem, SearchChoice search) {
    return Pareto.run(new ParetoRequest(problem, search), BUILT_IN, Progress.NONE);
  }
}
