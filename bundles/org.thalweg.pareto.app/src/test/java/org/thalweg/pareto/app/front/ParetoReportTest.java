package org.thalweg.pareto.app.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.pareto.app.front.ParetoTest.BUILT_IN;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.studies.StudyKind;
import picocli.CommandLine;

class ParetoReportTest {
  private static final Catalogue<StudyKind<?>> KINDS = () -> List.of(new ParetoStudyKind());

  @TempDir Path folder;

  @Test
  void savesEveryFormOfWhatWasTyped() throws IOException {
    Report report =
        command(
            "--formula", "-x", "--formula", "x^2", "--box", "-1:3", "--bounded", "--points", "5");
    for (ExportFormat format : ExportFormat.values()) {
      format.save(report, folder.resolve("front" + format.extension()));
    }
    JsonObject json =
        JsonParser.parseString(Files.readString(folder.resolve("front.json"))).getAsJsonObject();
    assertEquals(
        JsonParser.parseString("{f: [-3, 9], x: [3], criticality: 0}"),
        json.getAsJsonArray("front").get(0));
    assertTrue(
        json.keySet()
            .containsAll(
                List.of(
                    "meanIterations",
                    "functionEvaluations",
                    "gradientEvaluations",
                    "hypervolume",
                    "referencePoint")));
    assertEquals(1 + 5, Files.readAllLines(folder.resolve("front.csv")).size());
    assertTrue(Files.readString(folder.resolve("front.svg")).contains("F1 = -x"));
    assertTrue(report.converged());
  }

  @Test
  void saysWhenTheBudgetRanOut() {
    Report report = command("--problem", "sp1", "--max-evaluations", "100");
    assertFalse(report.converged());
    assertTrue(report.summary().contains("Problem: The budget ran out"));
  }

  /** The fixture was saved by version 1.0. Later versions must read it, so never remake it. */
  @Test
  void readsRepeatsAndResavesAStudy() throws IOException, URISyntaxException {
    Path fixture = Path.of(getClass().getResource("pareto-1.thalweg").toURI());
    Study<?> study = StudyFile.read(fixture, Extensions.of(KINDS));
    ParetoOutcome again = ((ParetoReport) study.run(BUILT_IN, Progress.NONE)).outcome();
    assertEquals(5, again.points().size());
    assertEquals(1 - Math.exp(-4), again.front().end(0).f()[1], 1e-6);
    assertEquals(
        List.of("pareto method 'default'", "pareto problem 'mop2'"),
        study.missing(Extensions.of()));

    StudyFile.write(study, folder.resolve("again.thalweg"));
    String migrated =
        Files.readString(fixture)
            .replace("\"version\": 1", "\"version\": 2")
            .replace("\n  }\n}", "\n  },\n  \"blocks\": []\n}");
    assertEquals(migrated, Files.readString(folder.resolve("again.thalweg")));
  }

  private static Report command(String... arguments) {
    return CommandLine.populateCommand(new ParetoCommand(), arguments).run(BUILT_IN, Progress.NONE);
  }
}
