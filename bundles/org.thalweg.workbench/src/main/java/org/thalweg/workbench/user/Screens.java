package org.thalweg.workbench.user;

import org.eclipse.swt.widgets.Display;

/** How the user has set up the screens. */
public final class Screens {
  private static final double USUAL_DPI = 96;

  private Screens() {}

  /**
   * Returns how much larger than usual text is, beyond any scaling that SWT does for us. On Linux a
   * desktop at 150% enlarges only its fonts. Call it on the UI thread.
   */
  public static double textScale() {
    return Math.max(1, Display.getCurrent().getDPI().x / USUAL_DPI);
  }

  /** Returns a length that was chosen for text of the usual size, grown with the text. */
  public static int grown(int pixels) {
    return (int) (pixels * textScale());
  }
}
