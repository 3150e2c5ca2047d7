package org.thalweg.workbench.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engine.core.Warning;

/** Warnings, each a paragraph on a tinted card. With none it takes no room. */
public final class Notices {
  private final Composite cards;
  private List<String> shown = List.of();

  /** Starts empty, in a parent with a grid layout. */
  public Notices(Composite parent) {
    cards = Look.panel(parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
    Look.reveal(cards, false);
  }

  /**
   * Returns a warning as a text for {@link #show}: its severity, its message and its code in square
   * brackets, as the commands print it.
   */
  public static String textOf(Warning warning) {
    return "%s: %s [%s]"
        .formatted(warning.isProblem() ? "Problem" : "Note", warning.message(), warning.code());
  }

  /** Replaces the warnings. */
  public void show(List<String> warnings) {
    if (warnings.equals(shown)) {
      return;
    }
    shown = List.copyOf(warnings);
    List.of(cards.getChildren()).forEach(Control::dispose);
    for (String warning : warnings) {
      Composite card = Look.panel(cards, 1);
      card.setBackground(Look.CAUTION);
      GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(card);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
      Look.paragraph(card, warning, Look.INK);
    }
    Look.reveal(cards, !warnings.isEmpty());
    cards.layout(true);
    Look.reflow(cards);
  }
}
