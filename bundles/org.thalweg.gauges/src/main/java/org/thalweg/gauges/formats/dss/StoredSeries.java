package org.thalweg.gauges.formats.dss;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Pathname;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.time.Zones;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.TableFile;

/**
 * One time series of a file: the records whose pathnames differ only in their date.
 *
 * @param blocks at least one, in order of time
 * @param description that of the first
 * @param doubts what is wrong with the file as a whole
 */
record StoredSeries(
    Path file,
    Pathname name,
    List<Block> blocks,
    Layout.Description description,
    List<Warning> doubts)
    implements GaugeRecord.Reader {

  /** The parameters that are a whole flow, as against a part such as FLOW-BASE. */
  private static final Pattern WHOLE_FLOW =
      Pattern.compile("(?i)((IN|OUT|STREAM)?FLOW|DISCHARGE|Q)([- ](OBS\\w*|(RES )?(IN|OUT)))?");

  /** One record. */
  record Block(Layout.Entry entry, BlockTimes times) {}

  GaugeRecord offer() {
    Optional<FlowUnit> known = FlowUnit.of(description.unit());
    boolean stated = !description.unit().matches("(?i)|undef.*|unk.*|unsp.*|n/a");
    FlowUnit unit = known.orElse(stated ? FlowUnit.unknown(description.unit()) : null);
    boolean whole = WHOLE_FLOW.matcher(name.parameter()).matches();
    FlowEvidence evidence =
        known.isEmpty() && (stated || !whole)
            ? FlowEvidence.NO_FLOW
            : whole ? FlowEvidence.FLOW : FlowEvidence.DERIVED;

    var label = new Label(name.toString(), "", List.of(name.place()), Role.UNKNOWN, evidence, unit);
    long rows = Math.max(GaugeRecord.FEWEST_ROWS, (long) description.count() * blocks.size());
    return new GaugeRecord(
        Origin.ofFormat(),
        evidence == FlowEvidence.NO_FLOW
            ? label.holding(
                Quantity.of(List.of(Heading.of(name.parameter()), Heading.of(description.unit()))))
            : label,
        (int) Math.min(rows, Integer.MAX_VALUE),
        this);
  }

  @Override
  public Optional<List<LocalDate>> catalogued() {
    return Optional.of(
        List.of(blocks.get(0).times().start(), blocks.get(blocks.size() - 1).times().start()));
  }

  @Override
  public Readings read(Consumer<Warning> warn) {
    doubts.forEach(warn);
    String subject = file + ", " + name + ",";
    Layout.Values all = Dss.reading(file, subject, this::values);
    double[] values = all.values();
    // Blocks are padded out to whole days, months or years.
    int from = 0;
    int to = values.length;
    while (from < to && isMissing(values[from])) {
      from++;
    }
    while (from < to && isMissing(values[to - 1])) {
      to--;
    }
    if (from == to) {
      throw new BadInputException(subject + " has only missing values. Choose another series.");
    }
    int first = from;
    double[] wall = Arrays.copyOfRange(all.seconds(), from, to);
    Timeline times =
        Zones.offset(description.zone())
            .map(offset -> Timeline.atOffset(wall, offset))
            .orElseGet(() -> new Timeline(wall, Clock.LOCAL, List.of()));
    return new Readings(
        times.of(Sampling.ofType(description.type())),
        i -> isMissing(values[first + i]) ? Double.NaN : values[first + i],
        i -> file.toString());
  }

  private Layout.Values values(Layout layout) throws IOException {
    List<Layout.Values> parts = new ArrayList<>();
    long count = 0;
    for (Block block : blocks) {
      Layout.Description own = layout.describe(block.entry());
      count += own.count();
      if (count > TableFile.MOST_ROWS) {
        throw new Unreadable(
            "is too long: the limit is %s. Copy a shorter period to a file of its own."
                .formatted(Text.count(TableFile.MOST_ROWS, "value")));
      }
      requireSameUnit(own.unit(), block);
      parts.add(layout.values(block.entry(), block.times()));
    }
    return new Layout.Values(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.seconds())).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.values())).toArray());
  }

  private void requireSameUnit(String unit, Block block) throws Unreadable {
    String first = description.unit();
    if (!unit.equalsIgnoreCase(first)
        && !unit.isEmpty()
        && !(FlowUnit.of(unit).isPresent() && FlowUnit.of(unit).equals(FlowUnit.of(first)))) {
      throw new Unreadable(
          "changes its unit from '%s' to '%s' on %s. Give all of it one unit in HEC-DSSVue."
              .formatted(first, unit, block.times().start()));
    }
  }

  private static boolean isMissing(double value) {
    return !(Math.abs(value) < 3e38) || value == -901 || value == -902;
  }
}
