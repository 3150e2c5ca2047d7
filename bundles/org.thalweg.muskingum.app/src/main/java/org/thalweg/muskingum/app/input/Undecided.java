package org.thalweg.muskingum.app.input;

import org.thalweg.engine.core.BadInputException;

/** The file was read, but does not show which of its series are the inflow and the outflow. */
public final class Undecided extends BadInputException {
  private static final long serialVersionUID = 1;

  Undecided(String message) {
    super(message);
  }
}
