package org.thalweg.workbench.shell;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.thalweg.workbench.widgets.Look;

/**
 * Keeps the window legible on a dark desktop. Our pages are light under any theme, like the charts
 * and workbooks that they preview. Left alone, our dark ink would meet the theme's dark boxes, and
 * its pale letters our light panels.
 */
final class DarkTheme {
  private DarkTheme() {}

  /** Recolours every widget that is made from now on, in any plug-in, if the theme is dark. */
  static void allowFor(Display display) {
    if (isDark(display.getSystemColor(SWT.COLOR_LIST_BACKGROUND))) {
      display.addListener(
          SWT.Skin,
          event -> {
            if (event.widget instanceof Control control) {
              lighten(control);
            }
          });
    }
  }

  private static void lighten(Control control) {
    if (control instanceof Text || control instanceof StyledText || control instanceof Table) {
      colour(control, Look.PAPER);
    } else if (control instanceof Button && (control.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
      colour(control, control.getParent().getBackground());
    } else if (control instanceof ToolBar) {
      // Its icons are dark. It lies in e4's trim, whose ground shows between the tools.
      for (Control trim = control; trim != control.getShell(); trim = trim.getParent()) {
        colour(trim, Look.PANEL);
      }
    }
  }

  private static void colour(Control control, Color ground) {
    if (isDark(control.getBackground())) {
      control.setBackground(ground);
    }
    if (!isDark(control.getForeground())) {
      control.setForeground(Look.INK);
    }
  }

  private static boolean isDark(Color colour) {
    return colour.getRed() + colour.getGreen() + colour.getBlue() < 3 * 128;
  }
}
