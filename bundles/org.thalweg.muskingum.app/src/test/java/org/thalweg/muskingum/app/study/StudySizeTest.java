package org.thalweg.muskingum.app.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.charts.Span;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;

class StudySizeTest {
  /** The manual's figures are from -Drows=1000000. */
  private static final int ROWS = Integer.getInteger("rows", 20_000);

  private static final FloodStudyKind KIND = new FloodStudyKind();
  private static final Extensions KIND_ALONE =
      Extensions.of((Catalogue<FloodStudyKind>) () -> List.of(KIND));

  @TempDir Path folder;

  @Test
  void tenRunsTakeUnderTwiceTheRoomOfOneAndAllComeBack() throws IOException {
    FloodStudy study = withRun(longRecord(), ModelOptions.DEFAULT);
    long one = Files.size(save(study));
    for (int run = 1; run < 10; run++) {
      var part = new Span(100 * run, ROWS - 70 * run);
      study =
          withRun(
              study.changing(0, flood -> flood.withWindow(part)),
              run % 3 == 0 ? ModelOptions.DEFAULT : MadeFloods.LINEAR.withSubreaches(run));
    }

    Path file = save(study);

    System.out.printf("%,d rows: one run %,d bytes, ten %,d%n", ROWS, one, Files.size(file));
    assertTrue(Files.size(file) < 2 * one);
    var read = (FloodStudy) StudyFile.read(file, KIND_ALONE).content();
    for (int run = 0; run < 10; run++) {
      RoutedFlood saved = study.runs().get(run).best().floods().get(0);
      RoutedFlood back = read.runs().get(run).best().floods().get(0);
      assertArrayEquals(saved.inflow(), back.inflow());
      assertArrayEquals(saved.outflow(), back.outflow());
      assertArrayEquals(saved.band().curve(), back.band().curve());
      assertArrayEquals(saved.band().observation(), back.band().observation());
    }
  }

  @Test
  void everyValueOfFormat1SurvivesASaveInFormat2() throws IOException {
    Path first = Path.of("src/test/resources/studies/flood-1.thalweg");

    Path second = save((FloodStudy) StudyFile.read(first, KIND_ALONE).content());

    assertEquals(2, part(second, "version").getAsInt());
    assertWithin(part(first, "study"), part(second, "study"));
  }

  /** Records have gained keys since, so the later tree may hold more. */
  private static void assertWithin(JsonElement earlier, JsonElement later) {
    if (earlier.isJsonObject()) {
      earlier
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> assertWithin(value, later.getAsJsonObject().get(key)));
    } else if (earlier.isJsonArray()) {
      assertEquals(earlier.getAsJsonArray().size(), later.getAsJsonArray().size());
      for (int i = 0; i < earlier.getAsJsonArray().size(); i++) {
        assertWithin(earlier.getAsJsonArray().get(i), later.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(earlier, later);
    }
  }

  private static JsonElement part(Path file, String key) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject().get(key);
  }

  private static FloodStudy withRun(FloodStudy study, ModelOptions model) {
    FloodStudy set = study.withSettings(study.settings().withModel(model));
    return set.withNewRuns(FloodStudyKind.calibrate(set, MadeFloods.BUILT_IN, Progress.NONE));
  }

  /** Hourly flows to two decimals, with 1% of noise and now and then a missing inflow. */
  private static FloodStudy longRecord() {
    var random = new Random(17);
    double[] inflow = new double[ROWS];
    double[] outflow = new double[ROWS];
    double routed = 50;
    for (int row = 0; row < ROWS; row++) {
      double flow =
          50 + 400 * Math.pow(Math.max(0, Math.sin(row / 37.0)), 4) * (1 + Math.sin(row / 911.0));
      routed += (flow - routed) * (0.05 + 0.0002 * routed);
      inflow[row] = row % 997 == 500 ? Double.NaN : gauged(flow, random);
      outflow[row] = gauged(routed, random);
    }
    return FloodStudy.blank().adding(List.of(MadeFloods.flood("Long", 1, inflow, outflow, "")));
  }

  private static double gauged(double flow, Random random) {
    return Math.round(100 * flow * (1 + 0.01 * random.nextGaussian())) / 100.0;
  }

  private Path save(FloodStudy study) {
    Path file = folder.resolve("a.thalweg");
    StudyFile.write(new Study<>(KIND, study), file);
    return file;
  }
}
