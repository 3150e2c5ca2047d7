package org.thalweg.muskingum.app.report;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.fit.Uncertainty.Band;
import org.thalweg.muskingum.hydrograph.FloodEvent;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.tables.write.Table;

/** The columns that follow from a routed flood, for its plots and tables alike. */
public record FloodSeries(ImportedFlood flood, RoutedFlood routed, ParameterSet parameters) {
  static final String DATE = "Date";
  static final String HOURS = "Time (h)";
  static final String INFLOW = "Inflow";
  static final String OBSERVED = "Observed outflow";
  static final String ROUTED = "Routed outflow";
  static final String RESIDUAL = "Residual";
  static final String LOW = "95% low";
  static final String HIGH = "95% high";

  /** Beyond this many, dots would run together and hide the routed line. */
  static final int MOST_DOTS = 200;

  /** Returns whether the observed outflows are too few, or too scattered, to draw as a line. */
  public boolean observedAsDots() {
    long count = Arrays.stream(flood.outflow()).filter(Double::isFinite).count();
    return count <= MOST_DOTS || count < flood.outflow().length / 2;
  }

  /** Returns routed minus observed. */
  public double[] residuals() {
    return offset(flood.outflow(), -1);
  }

  /** Returns the routed outflow plus or minus another column. */
  public double[] offset(double[] column, int sign) {
    double[] sum = new double[column.length];
    Arrays.setAll(sum, row -> routed.outflow()[row] + sign * column[row]);
    return sum;
  }

  /**
   * Returns the water gained during the {@link #event}, by continuity with an outflow. Where that
   * is missing, the routed outflow bridges the gap.
   */
  public double[] storage(double[] outflow) {
    double gain = 1 + parameters.alpha();
    double[] storage = new double[outflow.length];
    Arrays.fill(storage, Double.NaN);
    Stretch event = event();
    double sum = 0;
    double lastRate = Double.NaN;
    for (int row = event.from(); row < event.to(); row++) {
      boolean known = Double.isFinite(outflow[row]);
      double rate =
          gain * routed.inflow()[row]
              + parameters.steadyFlow()
              - (known ? outflow : routed.outflow())[row];
      if (Double.isFinite(lastRate + rate)) {
        sum += (lastRate + rate) / 2 * (flood.hours()[row] - flood.hours()[row - 1]);
      }
      storage[row] = known && Double.isFinite(rate) ? sum : Double.NaN;
      lastRate = rate;
    }
    return storage;
  }

  /**
   * Returns the rows of the highest flood in a long record, and all those of a short one. Over many
   * floods, small errors of volume add up and swamp the storage.
   */
  public Stretch event() {
    double[] flows = flood.hasOutflow() ? flood.outflow() : routed.outflow();
    List<FloodEvent> events =
        flows.length <= MOST_DOTS ? List.of() : FloodEvent.among(flows, Flows.knownRows(flows));
    return events.size() < 2
        ? new Stretch(0, flows.length)
        : new Stretch(events.get(0).from(), events.get(0).to());
  }

  /** Returns whether the {@link #event} is only a part of the record. */
  public boolean hasManyFloods() {
    return !event().equals(new Stretch(0, flood.hours().length));
  }

  public String loopTitle() {
    return hasManyFloods() ? "Storage loop of the highest flood" : "Storage loop";
  }

  /** Returns the row of the first highest flow. */
  public static int peak(double[] flows) {
    return IntStream.range(0, flows.length)
        .filter(row -> Double.isFinite(flows[row]))
        .reduce((a, b) -> flows[b] > flows[a] ? b : a)
        .orElse(0);
  }

  public String flowLabel(String what) {
    return flood.unit().isEmpty() ? what : what + " (" + flood.unit() + ")";
  }

  public String storageLabel(String what) {
    return what + " (" + (flood.unit().isEmpty() ? "flow" : flood.unit()) + " × h)";
  }

  /** Returns the header of the column that charts take their time from. */
  public String timeHeader() {
    return flood.start() == null ? HOURS : DATE;
  }

  /** Returns the times and flows, with the residuals and the band where there are any. */
  public Table table() {
    double[] hours = flood.hours();
    Table table = Table.ofRows(hours.length);
    Optional<LocalDateTime> start = flood.startTime();
    if (start.isPresent()) {
      table = table.with(DATE, row -> start.get().plusSeconds(Math.round(3600 * hours[row])));
    }
    table = table.with(HOURS, hours).with(INFLOW, routed.inflow());
    table =
        flood.hasOutflow()
            ? table
                .with(OBSERVED, flood.outflow())
                .with(ROUTED, routed.outflow())
                .with(RESIDUAL, residuals())
            : table.with(ROUTED, routed.outflow());
    Band band = routed.band();
    return band == null
        ? table
        : table.with(LOW, offset(band.curve(), -1)).with(HIGH, offset(band.curve(), 1));
  }
}
