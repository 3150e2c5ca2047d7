package org.thalweg.workbench.shell;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.studies.StudyFile;
import org.thalweg.workbench.document.Document;
import org.thalweg.workbench.user.Preferences;
import org.thalweg.workbench.user.Screens;
import org.thalweg.workbench.widgets.Tabs;

/** The window itself: where it stands, what may be dropped on it, and how it closes. */
final class MainWindow {
  private static final String OPEN_STUDIES = "open";
  private static final int USUAL_WIDTH = 1440;
  private static final int USUAL_HEIGHT = 900;
  private static final int LEAST_WIDTH = 1020;
  private static final int LEAST_HEIGHT = 600;

  private final MWindow window;
  private final Desk desk;
  private final Opener opener;
  private boolean asking;

  /** Places the window, before it is shown, where it last stood if the screen still allows. */
  MainWindow(MWindow window, Desk desk, Opener opener) {
    this.window = window;
    this.desk = desk;
    this.opener = opener;
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setWidth(
        Math.min(screen.width, Preferences.getInt("width", Screens.grown(USUAL_WIDTH))));
    window.setHeight(
        Math.min(screen.height, Preferences.getInt("height", Screens.grown(USUAL_HEIGHT))));
    window.setX(Preferences.getInt("x", screen.x + (screen.width - window.getWidth()) / 2));
    window.setY(Preferences.getInt("y", screen.y + (screen.height - window.getHeight()) / 2));
  }

  /** Finishes the window once e4 has shown it, and opens what was asked for or left open. */
  void opened(List<Path> files) {
    Shell shell = desk.shell();
    shell.setMinimumSize(LEAST_WIDTH, LEAST_HEIGHT);
    shell.setMaximized(Boolean.parseBoolean(Preferences.get("maximised", "false")));
    window.getContext().set(IWindowCloseHandler.class, closing -> close());
    window.getContext().set(ISaveHandler.class, new Closing(desk));
    var tabs = (CTabFolder) desk.tabs().get(0).getParent().getWidget();
    Tabs.style(tabs);
    tabs.layout(true); // The page on show does not follow a change in the tabs' height.
    acceptDrops(shell);
    // Quit in macOS's menu or Dock, and logging off Windows, close the display and not the window.
    shell.getDisplay().addListener(SWT.Close, event -> event.doit = shell.isDisposed() || close());
    desk.refresh();
    opener.recover();
    (files.isEmpty() ? Preferences.getFiles(OPEN_STUDIES) : files).forEach(opener::open);
  }

  private void acceptDrops(Shell shell) {
    var target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            List.of(names).forEach(name -> opener.open(Path.of(name)));
          }
        });
  }

  /** The Dock's Quit can come again while a question is still open. */
  private boolean close() {
    if (asking) {
      return false;
    }
    asking = true;
    try {
      if (!desk.tabs().stream().allMatch(desk::mayClose)) {
        return false;
      }
    } finally {
      asking = false;
    }
    desk.documents().forEach(Document::close);
    remember(desk.shell());
    return true;
  }

  private void remember(Shell shell) {
    Preferences.put("maximised", String.valueOf(shell.getMaximized()));
    if (!shell.getMaximized()) {
      Rectangle bounds = shell.getBounds();
      Preferences.put("x", String.valueOf(bounds.x));
      Preferences.put("y", String.valueOf(bounds.y));
      Preferences.put("width", String.valueOf(bounds.width));
      Preferences.put("height", String.valueOf(bounds.height));
    }
    Preferences.putFiles(
        OPEN_STUDIES,
        desk.documents().stream()
            .flatMap(document -> document.file().stream())
            .filter(StudyFile::isStudy)
            .toList());
    Preferences.flush();
  }
}
