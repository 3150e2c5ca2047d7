package org.thalweg.muskingum.ui;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.thalweg.workbench.widgets.Look;

/** One parameter: its name, its value to read or type, a slider, and a remark beneath. */
final class Slider {
  static final int COLUMNS = 3;
  private static final int STEPS = 1000;
  private static final int DIGITS = 5;

  /** The values that the slider spans: evenly, or by equal ratios. */
  private record Reach(double low, double high, boolean byRatio) {
    static Reach around(String name, double value) {
      if (name.equals("x")) {
        return new Reach(Math.min(0, 1.5 * value), value > 0.5 ? 1 : 0.5, false);
      }
      if (name.equals("qLat") && value != 0) {
        return new Reach(value - 2 * Math.abs(value), value + 2 * Math.abs(value), false);
      }
      if (name.equals("alpha") || !(value > 0)) {
        return new Reach(value - 0.3, value + 0.3, false);
      }
      double ratio =
          name.equals("K") ? 4 : name.equals("roughness") || name.equals("width") ? 2.5 : 1.25;
      return new Reach(value / ratio, value * ratio, true);
    }

    double valueAt(double fraction) {
      return byRatio ? low * Math.pow(high / low, fraction) : low + fraction * (high - low);
    }

    double fractionOf(double value) {
      return byRatio ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }
  }

  private final String name;
  private final DoubleConsumer onChange;
  private final Text box;
  private final Scale scale;
  private final Label remark;
  private Reach reach = new Reach(Double.NaN, Double.NaN, false);
  private double value = Double.NaN;
  private boolean showing;

  Slider(Composite parent, String name, DoubleConsumer onChange) {
    this.name = name;
    this.onChange = onChange;
    Look.heading(parent, name);
    box = new Text(parent, SWT.BORDER | SWT.TRAIL);
    box.setFont(Look.bold(0));
    GridDataFactory.swtDefaults().hint(5 * box.getLineHeight(), SWT.DEFAULT).applyTo(box);
    scale = Look.wide(new Scale(parent, SWT.HORIZONTAL));
    scale.setBackground(parent.getBackground());
    scale.setMaximum(STEPS);
    scale.setIncrement(STEPS / 200);
    scale.setPageIncrement(STEPS / 20);
    Look.label(parent, "");
    remark = Look.paragraph(parent, "", Look.MUTED);
    GridDataFactory.fillDefaults().grab(true, false).span(COLUMNS - 1, 1).applyTo(remark);
    Look.passWheelOn(scale);
    scale.addListener(SWT.Selection, event -> slide());
    box.addListener(SWT.Modify, event -> type());
  }

  /** Shows a value. A fitted one, or one out of reach, becomes the middle of the slider. */
  void show(double next, boolean fitted) {
    double fraction = reach.fractionOf(next);
    if (fitted || !(fraction >= -1e-3 && fraction <= 1 + 1e-3)) {
      reach = Reach.around(name, next);
    }
    scale.setSelection((int) Math.round(STEPS * reach.fractionOf(next)));
    if (Double.compare(next, value) != 0) {
      write(next);
    }
  }

  void explain(String text, String meaning) {
    if (!remark.getText().equals(text)) {
      remark.setText(text);
      Look.reflow(remark);
    }
    box.setToolTipText(meaning);
  }

  private void slide() {
    // Rounded, so that the value in use is the one that the user reads.
    double slid = reach.valueAt((double) scale.getSelection() / STEPS);
    write(Double.parseDouble(org.thalweg.reports.Text.number(slid, DIGITS)));
    onChange.accept(value);
  }

  private void type() {
    if (showing) {
      return;
    }
    try {
      double typed = new BigDecimal(box.getText().strip().replace(',', '.')).doubleValue();
      box.setForeground(Double.isFinite(typed) ? Look.INK : Look.FAULT);
      if (Double.isFinite(typed)) {
        value = typed;
        onChange.accept(value);
      }
    } catch (NumberFormatException e) {
      box.setForeground(Look.FAULT);
      value = Double.NaN;
    }
  }

  private void write(double next) {
    value = next;
    showing = true;
    box.setText(org.thalweg.reports.Text.number(next, DIGITS));
    box.setForeground(Look.INK);
    showing = false;
  }
}
