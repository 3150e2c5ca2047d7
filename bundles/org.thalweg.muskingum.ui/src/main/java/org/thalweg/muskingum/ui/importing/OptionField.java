package org.thalweg.muskingum.ui.importing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.InputOption;
import org.thalweg.workbench.widgets.Look;

/** The row for one option: its label, its widget, and under them whatever is said about it. */
final class OptionField {
  /**
   * An entry of a list.
   *
   * @param value as the option takes it; empty to leave the option to the reader
   */
  record Entry(String value, String caption) {
    static List<Entry> of(List<String> values) {
      return values.stream().map(value -> new Entry(value, value)).toList();
    }
  }

  private final InputOption option;
  private final BiConsumer<InputOption, String> onChange;
  private final Label label;
  private final Composite row;
  private final Composite card;
  private final Label remarks;
  private @Nullable Combo list;
  private List<Entry> entries = List.of();

  /** Adds the row to a parent with two columns. */
  OptionField(Composite parent, InputOption option, BiConsumer<InputOption, String> onChange) {
    this.option = option;
    this.onChange = onChange;
    label = Look.label(parent, option.label());
    row = Look.wide(Look.panel(parent, 1));
    card = Look.panel(parent, 1);
    GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(card);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(40, SWT.DEFAULT).applyTo(card);
    remarks = Look.paragraph(card, "", Look.FAULT);
    Look.reveal(card, false);
  }

  /** Returns the place for a widget of the caller's own. */
  Composite row() {
    return row;
  }

  /** Adds a line of text, with a hint that shows while it is empty. */
  Text addText(String hint) {
    Text box = Look.wide(new Text(row, SWT.BORDER));
    box.setMessage(hint);
    box.addListener(SWT.Modify, event -> onChange.accept(option, box.getText()));
    return box;
  }

  /**
   * Shows a drop-down list.
   *
   * @param automatic says what happens if the user does not choose
   * @param chosen the option's value, or the empty string
   */
  void offer(String automatic, List<Entry> choices, String chosen) {
    Combo combo = list == null ? addList() : list;
    List<Entry> offered =
        Stream.concat(Stream.of(new Entry("", automatic)), choices.stream()).toList();
    if (!offered.equals(entries)) {
      entries = offered;
      combo.setItems(offered.stream().map(Entry::caption).toArray(String[]::new));
    }
    combo.select(Math.max(0, entries.stream().map(Entry::value).toList().indexOf(chosen)));
    combo.setToolTipText(combo.getText());
  }

  private Combo addList() {
    Combo combo = Look.wide(new Combo(row, SWT.READ_ONLY));
    Look.passWheelOn(combo);
    combo.addListener(
        SWT.Selection,
        event -> onChange.accept(option, entries.get(combo.getSelectionIndex()).value()));
    list = combo;
    return combo;
  }

  /** Says something under the field: in red if it stops the import. */
  void say(String text, boolean stops) {
    remarks.setForeground(stops ? Look.FAULT : Look.INK);
    card.setBackground(stops ? Look.PAPER : Look.CAUTION);
    remarks.setBackground(card.getBackground());
    Look.say(remarks, text);
    Look.reveal(card, !text.isEmpty());
  }

  /** Shows the field, or hides it where the file leaves nothing to choose. */
  void reveal(boolean shown) {
    Look.reveal(label, shown);
    Look.reveal(row, shown);
  }
}
