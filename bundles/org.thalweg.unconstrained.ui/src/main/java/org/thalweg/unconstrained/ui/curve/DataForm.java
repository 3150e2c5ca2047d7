package org.thalweg.unconstrained.ui.curve;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.reports.Text;
import org.thalweg.unconstrained.app.curve.CurveStudy;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.data.DataFile;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;

/** Where the table comes from: a file, one of its sheets, or the clipboard. */
final class DataForm {
  private record Read(DataFile file, List<String> sheets, CurveData data) {}

  private final Session<CurveStudy> session;
  private final Composite sheetRow;
  private final Combo sheets;

  /** The workbook that was opened last, while it has other sheets to offer. */
  private @Nullable DataFile workbook;

  DataForm(Form<CurveStudy> form, Session<CurveStudy> session) {
    this.session = session;
    form.heading("Data");
    Composite buttons = form.area(2);
    Look.wide(Look.button(buttons, "Open Table…", this::open));
    Look.wide(Look.button(buttons, "Paste Table", this::paste))
        .setToolTipText("Takes cells copied from a spreadsheet, with their headings.");
    sheetRow = form.area(2);
    Look.label(sheetRow, "Sheet");
    sheets = Look.wide(new Combo(sheetRow, SWT.READ_ONLY));
    sheets.addListener(SWT.Selection, event -> chooseSheet(sheets.getText()));
    Look.reveal(sheetRow, false);
    form.note(study -> describe(study.data()));
  }

  private static String describe(CurveData data) {
    return "%s in %s.\nColumns: %s"
        .formatted(Text.count(data.size(), "row"), data.title(), data.listNames());
  }

  private void open() {
    FileChooser.toOpen(sheets.getShell(), "Open Table").stream()
        .findFirst()
        .ifPresent(file -> read(() -> DataFile.open(file)));
  }

  private void paste() {
    var clipboard = new Clipboard(sheets.getDisplay());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (contents instanceof String text && !text.isBlank()) {
      read(() -> DataFile.pasted(text));
    } else {
      session.complain("The clipboard holds no cells. Copy them, with their headings, first.");
    }
  }

  private void read(Supplier<DataFile> source) {
    session.run(
        "Reading",
        progress -> {
          DataFile file = source.get();
          List<String> names = file.sheetNames();
          return new Read(file, names, file.sheet(names.get(0)).everyColumn());
        },
        read -> {
          workbook = read.sheets().size() > 1 ? read.file() : null;
          sheets.setItems(read.sheets().toArray(String[]::new));
          sheets.select(0);
          Look.reveal(sheetRow, workbook != null);
          take(read.data());
        });
  }

  private void chooseSheet(String name) {
    DataFile file = workbook;
    if (file != null) {
      session.run("Reading", progress -> file.sheet(name).everyColumn(), this::take);
    }
  }

  private void take(CurveData data) {
    session.edit("New Table", study -> study.withData(data));
  }
}
