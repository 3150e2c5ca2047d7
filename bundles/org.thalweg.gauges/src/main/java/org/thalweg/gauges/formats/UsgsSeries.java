package org.thalweg.gauges.formats;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.series.UsgsCodes;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.FlowUnit;

/** The values of one parameter at one site of the USGS, gathered as a download gives them. */
final class UsgsSeries {
  private static final int NO_OFFSET = Integer.MIN_VALUE;

  /**
   * What a download says of a series. Whatever it leaves out is empty.
   *
   * @param quantity the parameter in words
   * @param suffix tells it from the others of its site and quantity
   */
  record Name(
      String site,
      String siteName,
      String parameter,
      String statistic,
      String quantity,
      String suffix,
      String unit) {}

  private final Path file;
  private final BitSet withoutFlow = new BitSet();
  private double[] wall = new double[64];
  private double[] values = new double[64];
  private int[] offsets = new int[64];
  private int count;

  UsgsSeries(Path file) {
    this.file = file;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /**
   * Adds a value.
   *
   * @param value NaN if it is missing
   * @param noFlow whether a code in its place says that nothing flowed
   */
  void add(double wallSeconds, @Nullable ZoneOffset offset, double value, boolean noFlow) {
    if (count == wall.length) {
      wall = Arrays.copyOf(wall, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count);
    }
    withoutFlow.set(count, noFlow && (Double.isNaN(value) || MissingValues.isCode(value)));
    wall[count] = wallSeconds;
    offsets[count] = offset == null ? NO_OFFSET : offset.getTotalSeconds();
    values[count++] = value;
  }

  /** Returns the same values in order of time, for a service that promises no order. */
  UsgsSeries sorted() {
    double[] instants = new double[count];
    Arrays.setAll(instants, i -> wall[i] - (offsets[i] == NO_OFFSET ? 0 : offsets[i]));
    var sorted = new UsgsSeries(file);
    for (int i : Steps.ascending(instants)) {
      sorted.add(wall[i], offset(i), values[i], withoutFlow.get(i));
    }
    return sorted;
  }

  private @Nullable ZoneOffset offset(int index) {
    return offsets[index] == NO_OFFSET ? null : ZoneOffset.ofTotalSeconds(offsets[index]);
  }

  /** Offers the series, with whatever is wrong with its file as a whole. */
  GaugeRecord offer(Name name, List<Warning> doubts) {
    String known = UsgsCodes.name(name.parameter()).orElse("");
    String what =
        (known.startsWith(name.quantity()) ? known : name.quantity())
            + UsgsCodes.extreme(name.statistic());
    String own = (what + " " + name.suffix()).strip();
    Optional<FlowUnit> flow =
        FlowUnit.of(name.unit()).or(() -> UsgsCodes.flowUnit(name.parameter()));
    boolean plain = known.equals("Discharge") && UsgsCodes.extreme(name.statistic()).isEmpty();
    var label =
        new Label(
            (name.site() + " " + own).strip(),
            "",
            List.of(name.site(), name.site().replaceFirst("^\\p{L}+-", ""), own, name.siteName()),
            Role.UNKNOWN,
            plain ? FlowEvidence.FLOW : FlowEvidence.DERIVED,
            flow.orElse(
                FlowUnit.unknown(
                    name.unit().isEmpty() ? "parameter " + name.parameter() : name.unit())));
    return new GaugeRecord(
        Origin.ofFormat(),
        flow.isPresent()
            ? label
            : label.holding(Quantity.of(List.of(Heading.of(what), Heading.of(name.unit())))),
        count,
        warn -> {
          doubts.forEach(warn);
          return read(flow.isPresent(), warn);
        });
  }

  private Readings read(boolean discharge, Consumer<Warning> warn) {
    if (discharge && !withoutFlow.isEmpty()) {
      warn.accept(
          UsgsCodes.zeroFlow(
              Clock.LOCAL.describe(wall[withoutFlow.nextSetBit(0)]) + " in " + file));
    }
    return new Readings(
        Timeline.dated(Arrays.copyOf(wall, count), this::offset),
        i -> discharge && withoutFlow.get(i) ? 0 : values[i],
        i -> file.toString());
  }
}
