package org.thalweg.window;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Todini's published peak for this flood and channel is 669.53. */
@ExtendWith(SharedWindow.class)
class ChannelEditorTest {
  @TempDir Path folder;

  @Test
  void routesAnInflowAsItsChannelIsDescribed(Window window) throws IOException {
    Path study = folder.resolve("reach.thalweg");
    window.open(Window.sample("design-flood.csv")).await("193 rows");
    window.choose("Model", "Cunge-Todini").type("Length", "100").await("has no unit");
    window.type("Length", "100 km").type("Slope", "0.25 m/km").type("Roughness", "0.035");
    window.type("Bed width", "50 m").type("Subreaches", "50").await("the outflow at 669.53");
    window.photograph("channel").await("Chart: Section", "10.5 m deep");
    window.saveAs(study).closeEditor().open(study).await("the outflow at 669.53");

    window.willChoose(Window.sample("valley-section.csv")).click("Use surveyed points…");
    window.await("a section of 9 points");
  }

  @Test
  void drawsTheSampleSection(Window window) throws IOException {
    window.open(Window.sample("ungauged-reach.thalweg")).await("the outflow at");
    window.await("Chart: Section", "banks at 180 m").photograph("section");
  }

  @Test
  void fitsTheRoughness(Window window) throws IOException {
    window.open(Window.sample("made-river.csv")).await("3,360 rows").click("Import");
    window.choose("Model", "Cunge-Todini").type("Length", "30 km").type("Slope", "0.0008");
    window
        .type("Bed width", "40 m")
        .click("Calibrate")
        .await("Run 1: mct model", "roughness", "95%");
    window.photograph("channel-fit");
  }
}
