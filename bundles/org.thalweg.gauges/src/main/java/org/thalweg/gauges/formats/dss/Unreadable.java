package org.thalweg.gauges.formats.dss;

import java.io.IOException;

/** Why a file or one of its series cannot be read, in words that follow its name. */
final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  Unreadable(String complaint) {
    super(complaint);
  }

  static Unreadable damaged(String sign) {
    return new Unreadable(
        "is damaged or incomplete: "
            + sign
            + ". Copy the file again, or let HEC-DSSVue repair it with Tools > Squeeze.");
  }

  static Unreadable unsupported(String how) {
    return new Unreadable(
        how
            + ", which is not read. Convert the file to version 7 with HEC-DSSVue, or export the series as a table.");
  }
}
