package org.thalweg.workbench.fields;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.formula.FormulaException;
import org.thalweg.workbench.widgets.Look;

/** Where a formula is typed. A fault is marked where it is, and explained underneath. */
public final class FormulaBox {

  private static final int MARGIN = 6;

  private final StyledText box;
  private final Label reason;
  private boolean showing;

  /** Adds a box, so many rows high, under its label. The listener hears what the user types. */
  public FormulaBox(Composite parent, String label, int rows, Consumer<String> onChange) {
    Look.label(parent, label);
    box = new StyledText(parent, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
    box.setFont(JFaceResources.getTextFont());
    box.setBackground(Look.PAPER);
    box.setForeground(Look.INK);
    box.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    box.setAlwaysShowScrollBars(false);
    box.setToolTipText(
        "Use + - * / ^, pi, and functions such as sqrt, exp, log and sin.\n"
            + "Name the variables x, y, ..., or write sums over x[1] to x[n]: sum(i=1..n, x[i]^2).");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, rows * box.getLineHeight())
        .applyTo(box);
    box.addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    box.addModifyListener(
        event -> {
          if (!showing) {
            onChange.accept(box.getText());
          }
        });
    reason = Look.paragraph(parent, "", Look.FAULT);
    unmark();
  }

  /** Replaces the hint that the pointer brings up. */
  public void explain(String hint) {
    box.setToolTipText(hint);
  }

  /** Shows the study's text, unless it is what the user has just typed. */
  public void show(String text) {
    if (!box.getText().equals(text)) {
      showing = true;
      box.setText(text);
      showing = false;
    }
  }

  /** Underlines a fault in the text on show, and gives its reason. */
  public void mark(FormulaException fault) {
    Look.say(reason, fault.reason());
    // A formula that stops short has its fault past the end, where nothing can be underlined.
    String text = box.getText().stripTrailing();
    int from = Math.min(fault.column(), text.length()) - 1;
    box.setStyleRange(null);
    if (from >= 0) {
      var style = new StyleRange(from, wordEnd(text, from) - from, Look.FAULT, Look.CAUTION);
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_ERROR;
      box.setStyleRange(style);
    }
  }

  /** Takes the mark and the reason away. */
  public void unmark() {
    Look.say(reason, "");
    box.setStyleRange(null);
  }

  private static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return Math.max(end, text.offsetByCodePoints(from, 1));
  }
}
