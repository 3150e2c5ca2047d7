package org.thalweg.window;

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
}
