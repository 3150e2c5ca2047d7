package org.thalweg.workbench.widgets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engine.core.Warning;
import org.thalweg.workbench.help.Help;

/** Warnings, each a paragraph on a tinted card. With none it takes no room. */
public final class Notices {
  private static final Pattern CODED = Pattern.compile("(?s)(.*) \\[([a-z][a-z0-9-]*)]");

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

  /**
   * Replaces the warnings. A code in square brackets at the end of one becomes a link to its entry
   * in the manual, and one that begins with "Note: " is drawn more quietly.
   */
  public void show(List<String> warnings) {
    if (warnings.equals(shown)) {
      return;
    }
    shown = List.copyOf(warnings);
    List.of(cards.getChildren()).forEach(Control::dispose);
    for (String warning : warnings) {
      addCard(warning);
    }
    Look.reveal(cards, !warnings.isEmpty());
    cards.layout(true);
    Look.reflow(cards);
  }

  private void addCard(String warning) {
    Composite card = Look.panel(cards, 1);
    card.setBackground(warning.startsWith("Note: ") ? Look.PANEL : Look.CAUTION);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 2).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    Matcher coded = CODED.matcher(warning);
    Optional<Runnable> entry =
        coded.matches() ? Help.entryOf(coded.group(2), cards) : Optional.empty();
    Look.paragraph(card, entry.isPresent() ? coded.group(1) : warning, Look.INK);
    entry.ifPresent(
        open -> Look.link(card, coded.group(2), open).setToolTipText("Read of it in the manual"));
  }
}
