package org.thalweg.muskingum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.thalweg.muskingum.Flood.Stretch;

/** Finds the gaps in an inflow record, fills the short ones and splits it at the long ones. */
final class Gaps {
  /** A straight line is trusted across this many missing rows. */
  private static final int LONGEST_FILL = 3;

  /** A step this many times the usual one, and those beside it, is a break in the record. */
  private static final int JUMP = 20;

  private final double[] hours;
  private final double stepHours;
  private final List<Stretch> stretches = new ArrayList<>();
  private double[] inflow;
  private int filled;
  private int firstFilled;

  Gaps(double[] hours, double[] given, double stepHours) {
    this.hours = hours;
    this.inflow = given;
    this.stepHours = stepHours;
    int start = -1;
    int last = -1;
    for (int row = 0; row < given.length; row++) {
      if (!Double.isFinite(given[row])) {
        continue;
      }
      if (last < 0) {
        start = row;
      } else if (row - last - 1 > LONGEST_FILL || isJump(last, row)) {
        stretches.add(new Stretch(start, last + 1));
        start = row;
      } else if (row - last > 1) {
        fill(last, row);
      }
      last = row;
    }
    stretches.add(new Stretch(start, last + 1));
  }

  private boolean isJump(int from, int to) {
    double span = hours[to] - hours[from];
    return span > JUMP * stepHours
        && (from == 0 || span > JUMP * (hours[from] - hours[from - 1]))
        && (to == hours.length - 1 || span > JUMP * (hours[to + 1] - hours[to]));
  }

  private void fill(int before, int after) {
    if (filled == 0) {
      inflow = inflow.clone();
      firstFilled = before + 1;
    }
    double rate = (inflow[after] - inflow[before]) / (hours[after] - hours[before]);
    for (int row = before + 1; row < after; row++) {
      inflow[row] = inflow[before] + rate * (hours[row] - hours[before]);
      filled++;
    }
  }

  double[] filledInflow() {
    return inflow;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<Warning> warnings(IntFunction<String> timeOf) {
    List<Warning> warnings = new ArrayList<>();
    if (filled > 0) {
      warnings.add(
          Warning.of(
              "gap-filled",
              "Gaps in the inflow were filled by straight lines (%s, the first at %s). Check"
                  + " that no peak fell in one.",
              Figures.count(filled, "value"),
              timeOf.apply(firstFilled)));
    }
    if (stretches.size() > 1) {
      warnings.add(
          Warning.of(
              "record-split",
              "Long gaps in the inflow split the record into %d stretches (the first gap is from"
                  + " %s to %s). Each is routed from its own initial state; fill the gaps to"
                  + " route it in one.",
              stretches.size(),
              timeOf.apply(stretches.get(0).to() - 1),
              timeOf.apply(stretches.get(1).from())));
    }
    int unrouted =
        stretches.get(0).from() + hours.length - stretches.get(stretches.size() - 1).to();
    if (unrouted > 0) {
      warnings.add(
          Warning.of(
              "inflow-missing",
              "The inflow is missing at the start or end of the record, so %s could not be routed."
                  + " Supply it if they matter.",
              Figures.count(unrouted, "row")));
    }
    return warnings;
  }
}
