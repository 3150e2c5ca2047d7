package org.thalweg.muskingum.fit;

import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.Warning;
import org.thalweg.muskingum.checks.RoutingWarnings;

/** What is doubtful in one routing of one flood. */
public final class RoutingChecks {
  private RoutingChecks() {}

  /** Returns the warnings about a reach's routing of a flood. */
  public static List<Warning> of(Reach reach, Flood flood, Routing routing) {
    return RoutingWarnings.of(reach, flood, routing).stream()
        .map(warning -> new Warning(warning.code(), warning.message()))
        .toList();
  }
}
