package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thalweg.engine.method.Direction;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.Methods;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.engine.search.LineSearches;
import org.thalweg.engine.setting.Settings;

/** Runs the examples of docs/library.md, and holds docs/methods.md to the catalogues. */
class DocumentationTest {
  private static final Path DOCS = Path.of("../../docs");

  @Test
  void fiveLinesMinimiseALambda() {
    Result result =
        Minimiser.of("default")
            .minimise(
                (x, g) -> {
                  g[0] = 2 * (x[0] - 3) + x[1];
                  g[1] = 4 * x[1] + x[0];
                  return (x[0] - 3) * (x[0] - 3) + 2 * x[1] * x[1] + x[0] * x[1];
                },
                0,
                0);
    assertArrayEquals(new double[] {24.0 / 7, -6.0 / 7}, result.point(), 1e-6);
  }

  @Test
  void boundsMayBeOpen() {
    Result result =
        Minimiser.of("default")
            .withBounds(Bounds.of(new double[] {0, 0}, new double[] {1, Double.POSITIVE_INFINITY}))
            .minimise(x -> (x[0] - 3) * (x[0] - 3) + (x[1] - 2) * (x[1] - 2), 0, 0);
    assertArrayEquals(new double[] {1, 2}, result.point(), 1e-6);
    assertTrue(result.activeBounds().atUpper(0));
  }

  @Test
  void aGradientIsOptional() {
    Result result = Minimiser.of("default").minimise(x -> x[0] - Math.log(x[0]), 50);
    assertArrayEquals(new double[] {1}, result.point(), 1e-5);
  }

  @Test
  void everyPartCanBeSwapped() {
    Minimiser minimiser =
        Minimiser.of("tmprp-2")
            .withLineSearch(LineSearches.get("strong-wolfe"))
            .withSettings(Map.of("mu", 0.5, "sigma", 0.4, "powell", 0.2))
            .withStopRule(StopRule.DEFAULT.withTolerance(1e-8).withMaxSeconds(60));
    assertTrue(minimiser.minimise(Examples.ROSENBROCK, -1.2, 1).gradientNorm() <= 1e-8);
  }

  @Test
  void aNewRuleTakesAFewLines() {
    assertTrue(Minimiser.of(new HalfPrp()).minimise(Examples.BOWL, 0, 0, 0).converged());
  }

  @Test
  void theLibraryPageShowsOnlyCodeFromThisFile() throws IOException {
    String source =
        squeezed(
            Files.readString(Path.of("src/test/java/org/thalweg/engine/DocumentationTest.java")));
    List<String> examples =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(DOCS.resolve("library.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(examples.size() >= 4);
    examples.forEach(example -> assertTrue(source.contains(squeezed(example)), example));
  }

  @Test
  void theMethodsPageGivesEveryFormula() throws IOException {
    List<String> rows =
        Files.readString(DOCS.resolve("methods.md")).replace("\\", "").lines().toList();
    for (Method method : new Methods().entries()) {
      assertTrue(hasRow(rows, method.id(), method.description()), method.id());
    }
    for (LineSearch search : new LineSearches().entries()) {
      assertTrue(hasRow(rows, search.id(), search.settings().toString()), search.id());
    }
  }

  private static boolean hasRow(List<String> rows, String id, String text) {
    return rows.stream().anyMatch(row -> row.startsWith("| `" + id + "` |") && row.contains(text));
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s|@Override", "");
  }

  record HalfPrp() implements Method {
    @Override
    public String id() {
      return "half-prp";
    }

    @Override
    public String name() {
      return "Half of Polak–Ribière";
    }

    @Override
    public DirectionRule steering(Settings settings) {
      return step -> Direction.conjugate(0.5 * step.gy() / step.pp());
    }
  }
}
