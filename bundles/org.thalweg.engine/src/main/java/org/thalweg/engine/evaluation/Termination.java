package org.thalweg.engine.evaluation;

import org.thalweg.engine.Status;

/** Ends a run from inside a line search, so that no search need know of budgets. */
public final class Termination extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final Status status;

  public Termination(Status status) {
    super(status.id(), null, false, false);
    this.status = status;
  }
}
