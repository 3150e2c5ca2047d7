package org.thalweg.unconstrained.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.unconstrained.app.CommandLines.BUILT_IN;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.studies.StudyKind;
import org.thalweg.unconstrained.app.benchmark.BenchmarkReport;
import org.thalweg.unconstrained.app.benchmark.BenchmarkStudyKind;
import org.thalweg.unconstrained.app.benchmark.Run;
import org.thalweg.unconstrained.app.minimize.Descent;
import org.thalweg.unconstrained.app.minimize.MinimizeReport;
import org.thalweg.unconstrained.app.minimize.MinimizeStudyKind;

/** The fixtures were saved by version 1.0. Later versions must read them, so never remake them. */
class SavedStudiesTest {
  private static final Catalogue<StudyKind<?>> KINDS =
      () -> List.of(new MinimizeStudyKind(), new BenchmarkStudyKind());

  private static Path fixture(String name) throws URISyntaxException {
    return Path.of(SavedStudiesTest.class.getResource(name).toURI());
  }

  private static Study<?> read(String name) throws URISyntaxException {
    return StudyFile.read(fixture(name), Extensions.of(KINDS));
  }

  @Test
  void repeatsAMinimisationWithItsSettings() throws URISyntaxException {
    var report = (MinimizeReport) read("minimize-1.thalweg").run(BUILT_IN, Progress.NONE);
    Descent prp = report.outcome().descents().get(1);

    assertArrayEquals(new double[] {3, -2}, prp.result().point(), 1e-8);
    assertEquals("wolfe", prp.lineSearch());
    assertEquals(0.01, prp.settings().get("delta"));
    assertEquals(0.2, prp.settings().get("sigma"));
  }

  @Test
  void repeatsABenchmarkOfAPaper() throws URISyntaxException {
    var report = (BenchmarkReport) read("benchmark-1.thalweg").run(BUILT_IN, Progress.NONE);
    assertEquals(
        List.of(100L, 57L), report.outcome().runs().stream().map(Run::iterations).toList());
  }

  @Test
  void namesThePlugInsThatAStudyLacks() throws URISyntaxException {
    assertEquals(
        List.of("method 'ssd'", "method 'nsdm'", "problem 'hager'"),
        read("benchmark-1.thalweg").missing(Extensions.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimize-1.thalweg", "benchmark-1.thalweg"})
  void losesNothingBetweenReadingAndSaving(String name, @TempDir Path folder)
      throws IOException, URISyntaxException {
    StudyFile.write(read(name), folder.resolve(name));
    // Records have grown since, so new lines may stand among the old.
    String saved =
        Files.readString(folder.resolve(name)).replaceFirst("\"version\": \\d+", "\"version\": 1");
    int place = 0;
    for (String line : Files.readAllLines(fixture(name))) {
      place = saved.indexOf(line, place);
      assertTrue(place >= 0, line);
      place += line.length();
    }
  }
}
