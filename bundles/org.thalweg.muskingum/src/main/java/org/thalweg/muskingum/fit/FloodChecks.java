package org.thalweg.muskingum.fit;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Warning;
import org.thalweg.muskingum.checks.FlowDirection;
import org.thalweg.muskingum.checks.FlowWarnings;

/** What the observed flows say against a fit, before any is made. */
public final class FloodChecks {
  private FloodChecks() {}

  /** Returns the warnings about fitting a model to a flood that has an observed outflow. */
  public static List<Warning> of(Flood flood, Model model) {
    return Stream.concat(
            FlowDirection.check(flood).stream(), FlowWarnings.of(flood, model).stream())
        .map(warning -> new Warning(warning.code(), warning.message()))
        .toList();
  }
}
