package org.thalweg.muskingum.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.input.FloodFile;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Preview;

/** Shows how a file was understood, and reads it again in the background at each correction. */
final class ImportDialog {
  /** In lines of text, so that the dialog follows the user's font. */
  private static final int WIDTH_LINES = 66;

  private static final int HEIGHT_LINES = 44;
  private static final int SIDE_LINES = 23;

  private final Shell shell;
  private final OptionsPanel fields;
  private final PreviewPanel view;
  private final Preview reading;
  private final Button accept;
  private Attempt shown;
  private InputOptions wanted = InputOptions.NONE;
  private List<ImportedFlood> result = List.of();

  /** Builds the dialog. When it closes, the listener gets the floods, or none if cancelled. */
  ImportDialog(Control owner, Attempt first, Consumer<List<ImportedFlood>> done) {
    shown = first;
    shell = new Shell(owner.getShell(), SWT.DIALOG_TRIM | SWT.RESIZE | SWT.PRIMARY_MODAL);
    shell.setText("Import " + first.file().path().getFileName());
    shell.setBackground(Look.PANEL);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);

    Composite body = Look.filling(Look.panel(shell, 3));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(body);
    Composite side = Look.scrolling(body, Look.PANEL);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(SIDE_LINES * line(side), 40)
        .applyTo(side.getParent());
    fields = new OptionsPanel(side, this::read);
    Look.rule(body, SWT.VERTICAL);
    view = new PreviewPanel(body);
    reading = new Preview(shell, view::showFailure);

    Look.rule(shell, SWT.HORIZONTAL);
    accept = addButtons(first.file().format());
    shell.addListener(
        SWT.Dispose,
        event ->
            event.display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    done.accept(result);
                  }
                }));
  }

  private Button addButtons(String format) {
    Composite foot = Look.wide(Look.panel(shell, 3));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(14, 10).spacing(8, 0).applyTo(foot);
    Look.wide(Look.paragraph(foot, format, Look.MUTED));
    Button cancel = Look.button(foot, "Cancel", shell::close);
    Button button = Look.button(foot, "Import", this::finish);
    Look.emphasise(button);
    Stream.of(cancel, button)
        .forEach(GridDataFactory.swtDefaults().hint(6 * line(foot), SWT.DEFAULT)::applyTo);
    shell.setDefaultButton(button);
    return button;
  }

  void open() {
    show(shown);
    Rectangle screen = shell.getParent().getMonitor().getClientArea();
    Rectangle window = shell.getParent().getBounds();
    int line = line(shell);
    int width = Math.min(WIDTH_LINES * line, screen.width * 19 / 20);
    int height = Math.min(HEIGHT_LINES * line, screen.height * 9 / 10);
    var bounds =
        new Rectangle(
            window.x + (window.width - width) / 2,
            window.y + (window.height - height) / 2,
            width,
            height);
    Geometry.moveInside(bounds, screen);
    shell.setMinimumSize(width * 2 / 3, height * 2 / 3);
    shell.setBounds(bounds);
    shell.open();
    accept.setFocus();
  }

  private void read(InputOptions options) {
    wanted = options;
    allowImport(false);
    FloodFile file = shown.file();
    reading.request(
        () -> Attempt.of(file, options),
        attempt -> {
          if (attempt.options().equals(wanted)) {
            show(attempt);
          }
        });
  }

  private void show(Attempt attempt) {
    shown = attempt;
    List<Path> files =
        Stream.concat(
                Stream.of(attempt.file().path()),
                attempt.options().get(InputOption.OUTFLOW_FILE).map(Path::of).stream())
            .toList();
    List<Remark> remarks =
        (attempt.floods().isEmpty() ? List.of(attempt.refusal()) : attempt.warnings())
            .stream().map(message -> Remark.of(message, files)).toList();
    fields.show(attempt, remarks);
    view.show(attempt, remarks.stream().filter(r -> r.option() == null).map(Remark::text).toList());
    allowImport(!attempt.floods().isEmpty());
  }

  private void allowImport(boolean allowed) {
    accept.setEnabled(allowed);
    accept.setBackground(allowed ? Look.ACCENT : Look.MUTED);
  }

  private void finish() {
    result = shown.floods();
    shell.close();
  }

  private static int line(Control control) {
    var canvas = new GC(control);
    int height = canvas.getFontMetrics().getHeight();
    canvas.dispose();
    return height;
  }
}
