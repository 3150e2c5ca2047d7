package org.thalweg.gauges.time;

import org.thalweg.engine.core.BadInputException;

/** The period that the user wants leaves nothing of a series. */
public final class OutsideWindow extends BadInputException {
  private static final long serialVersionUID = 1;

  /** Takes the name of the series, and its own period. */
  public OutsideWindow(String name, String first, String last) {
    super(
        "%s runs from %s to %s, so --from and --to leave nothing of it. Widen them."
            .formatted(name, first, last));
  }
}
