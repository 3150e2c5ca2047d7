package org.thalweg.window;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedWindow.class)
class HelpTest {
  @Test
  void aDescribedSampleOpensAndItsEditorHasItsOwnPage(Window window) {
    window.click("A front that comes in pieces").await("Editor: pareto-front.thalweg");

    window.menu("Help", "Help for This Editor").await("Window: Pareto fronts - Thalweg Manual");
    window.type("Find", "no such words").await("No page has those words.").click("Close");
  }

  @Test
  void aWarningLinksToItsEntry(Window window) throws IOException {
    window.open(Window.sample("wilson.xlsx")).await("22 rows");
    window.choose("Model", "Gill").type("Subreaches", "1").click("Calibrate");

    window.click("step-too-short").await("Window: Warnings - Thalweg Manual", "Δt < 2Kx");
    window.photograph("manual").click("Close");
  }
}
