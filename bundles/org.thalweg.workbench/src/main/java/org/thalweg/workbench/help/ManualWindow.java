package org.thalweg.workbench.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.thalweg.workbench.user.Screens;
import org.thalweg.workbench.widgets.Look;

/** The manual in a window of its own, so that it can stand beside the work that it explains. */
final class ManualWindow {
  private static final String KEY = ManualWindow.class.getName();
  private static final int WIDTH = 1180;
  private static final int HEIGHT = 820;
  private static final int CONTENTS_WIDTH = 250;

  private final Manual manual;
  private final Shell shell;
  private final Text search;
  private final Table contents;
  private final Button back;
  private final Label remark;
  private final PageView view;
  private final Deque<Place> visited = new ArrayDeque<>();
  private List<Path> listed = List.of();

  private ManualWindow(Shell parent, Manual manual) {
    this.manual = manual;
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setImages(parent.getImages());
    shell.setBackground(Look.PANEL);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    Composite side = Look.panel(shell, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(8, 8).applyTo(side);
    GridDataFactory.fillDefaults().hint(Screens.grown(CONTENTS_WIDTH), SWT.DEFAULT).applyTo(side);
    Look.label(side, "Find");
    search = Look.wide(new Text(side, SWT.SEARCH | SWT.ICON_CANCEL));
    contents = new Table(side, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(40, 40).applyTo(contents);
    remark = Look.paragraph(side, "", Look.MUTED);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(remark);
    back = Look.button(side, "Back", this::goBack);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .applyTo(Look.button(side, "Close", shell::close));
    view = new PageView(shell, this::follow);
    Look.filling(view.control());

    search.addListener(SWT.Modify, event -> list());
    search.addListener(SWT.DefaultSelection, event -> find());
    contents.addListener(SWT.Selection, event -> choose(contents.getSelectionIndex()));
    shell.addListener(SWT.Dispose, event -> parent.setData(KEY, null));
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(Screens.grown(WIDTH), screen.width);
    int height = Math.min(Screens.grown(HEIGHT), screen.height - 60);
    shell.setBounds(screen.x + screen.width - width, screen.y + 20, width, height);
    list();
    shell.open();
  }

  /** Shows a place, in the manual that a window already has open if there is one. */
  static void show(Shell parent, Manual manual, Place place) {
    var window =
        parent.getData(KEY) instanceof ManualWindow open ? open : new ManualWindow(parent, manual);
    parent.setData(KEY, window);
    window.go(place);
    window.shell.setMinimized(false);
    window.shell.setActive();
    window.view.control().setFocus();
  }

  private void list() {
    listed = manual.pagesWith(search.getText().strip());
    contents.removeAll();
    listed.forEach(page -> new TableItem(contents, SWT.NONE).setText(manual.title(page)));
    Look.say(remark, listed.isEmpty() ? "No page has those words." : "");
  }

  /** Enter goes to the words' next place on this page, or else to the first page that has them. */
  private void find() {
    if (listed.contains(visited.element().page())) {
      view.findNext(search.getText().strip());
    } else if (!listed.isEmpty()) {
      choose(0);
    }
  }

  private void choose(int index) {
    if (index >= 0) {
      go(new Place(listed.get(index), ""));
      view.findNext(search.getText().strip());
    }
  }

  private void follow(String link) {
    if (link.matches("https?://.*")) {
      Program.launch(link);
      return;
    }
    Place place = visited.element().follow(link);
    if (place.page().toString().endsWith(".md")) {
      go(place);
    } else if (Files.isDirectory(place.page())) {
      Program.launch(place.page().toString());
    } else {
      Look.say(remark, link.replace("../", "") + " is a file of Thalweg's source, and no page.");
    }
  }

  private void goBack() {
    visited.pop();
    go(visited.pop());
  }

  private void go(Place place) {
    if (!place.equals(visited.peek())) {
      visited.push(place);
    }
    back.setEnabled(visited.size() > 1);
    Look.say(remark, "");
    shell.setText(manual.title(place.page()) + " - Thalweg Manual");
    contents.setSelection(listed.indexOf(place.page()));
    view.show(place, manual.passages(place.page()));
  }
}
