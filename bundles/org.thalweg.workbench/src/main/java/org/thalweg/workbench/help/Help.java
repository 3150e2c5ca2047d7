package org.thalweg.workbench.help;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.thalweg.workbench.user.Folders;

/** Opens the installed manual for a widget, at what suits the editor that the widget is in. */
public final class Help {
  private static final String PAGE_KEY = "org.thalweg.manualPage";
  private static final Manual MANUAL = new Manual(Folders.home());

  private Help() {}

  /** Notes the page that explains a widget and all within it. */
  public static void setPage(Control editor, String page) {
    editor.setData(PAGE_KEY, page);
  }

  /** Opens a page, named as in {@code pareto.md#the-editor}. */
  public static void open(Control over, String page) {
    ManualWindow.show(over.getShell(), MANUAL, MANUAL.place(page));
  }

  /** Returns what opens a warning's entry, if the manual has one. */
  public static Optional<Runnable> entryOf(String code, Control showing) {
    return MANUAL
        .entryOf(code, MANUAL.place(pageOf(showing)))
        .map(entry -> () -> ManualWindow.show(showing.getShell(), MANUAL, entry));
  }

  /** Returns the samples, each with its description. */
  public static Map<Path, String> samples() {
    return MANUAL.samples();
  }

  private static String pageOf(Control control) {
    for (Control outer = control; outer != null; outer = outer.getParent()) {
      if (outer.getData(PAGE_KEY) instanceof String page) {
        return page;
      }
    }
    return Manual.WINDOW_PAGE;
  }
}
