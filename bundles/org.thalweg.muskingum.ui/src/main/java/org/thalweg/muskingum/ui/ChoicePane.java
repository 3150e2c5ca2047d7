package org.thalweg.muskingum.ui;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.app.calibrate.ModelChoice;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;

/** Why the fit on show took its model, and the scores of the others. */
final class ChoicePane {
  private final Label reasons;
  private final Grid grid;
  private @Nullable ModelChoice shown;

  ChoicePane(Composite parent) {
    Composite panel = Look.panel(parent, 1);
    Composite margin = Look.wide(Look.panel(panel, 1));
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 2).applyTo(margin);
    reasons = Look.paragraph(margin, "", Look.INK);
    grid = new Grid(panel);
    Look.filling(grid.control());
  }

  void show(Subject subject) {
    ModelChoice choice = subject.fitInForce().map(fit -> fit.model().choice()).orElse(null);
    Look.say(
        reasons,
        choice == null
            ? "Calibrate with a setting left at “Choose for me”, to see the models that were compared."
            : choice.sentence() + "\n\n" + choice.method());
    Look.reveal(grid.control(), choice != null);
    if (choice != null && !choice.equals(shown)) {
      grid.show(choice.table());
      grid.select(
          choice.candidates().stream().map(ModelChoice.Option::remark).toList().indexOf("chosen"));
    }
    shown = choice;
  }
}
