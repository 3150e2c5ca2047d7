package org.thalweg.muskingum.fit;

import java.util.List;
import org.thalweg.muskingum.Warning;
import org.thalweg.muskingum.checks.FitWarnings;

/** What is doubtful in a fit's parameters. */
public final class FitChecks {
  private FitChecks() {}

  /** Returns the warnings about a fit to floods whose shortest usual step is given. */
  public static List<Warning> of(
      Calibration calibration, Uncertainty uncertainty, FitStatistics fit, double stepHours) {
    return FitWarnings.of(calibration, uncertainty, fit, stepHours).stream()
        .map(warning -> new Warning(warning.code(), warning.message()))
        .toList();
  }
}
