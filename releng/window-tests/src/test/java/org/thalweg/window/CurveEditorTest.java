package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedWindow.class)
class CurveEditorTest {
  @TempDir Path folder;

  @Test
  void fitsARatingAndKeepsTheResult(Window window) throws IOException {
    Path study = folder.resolve("rating.thalweg");
    Path residuals = folder.resolve("residuals.csv");

    window.menu("File", "New", "Curve").await("0 rows").photograph("curve-blank");
    window.willChoose(Window.sample("provo-gaugings.csv")).click("Open Table…");
    window.await("Columns: h, Q, sigma", "'y' heads no column");
    window.type("Formula", "Q = a*(h - h0)^b").await("Parameters: a, b, h0", "[Observed]");
    window
        .photograph("curve-data")
        .click("Fit")
        .await("unequal-scatter")
        .photograph("curve-warned");
    window.type("Weights", "1/sigma^2").awaitGone("unequal-scatter").click("Fit").await("46.56316");
    window.saveAs(study).closeEditor().open(study).await("46.56316", "Chart: Residuals");
    window.photograph("curve-fitted").export(residuals);

    assertTrue(Files.readString(residuals).contains("Weighted residual"));
  }

  @Test
  void fitsCellsThatArePastedIn(Window window) {
    window.menu("File", "New", "Curve").await("0 rows");
    window.paste(0, 0, "0\t1\n1\t3\n2\t2\n3\t5\n4\t4\n").await("5 rows").click("Fit");
    window.await("converged", "3.6");
  }
}
