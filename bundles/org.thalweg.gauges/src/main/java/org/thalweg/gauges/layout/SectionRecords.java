package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hint;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;

/** Offers the series of one section of a block. They share its times, which are read only once. */
final class SectionRecords {
  private final Block block;
  private final Rows rows;
  private final Section section;
  private final Hints hints;
  private @Nullable Timeline times;
  private List<Warning> rowDoubts = List.of();

  private SectionRecords(Rows rows, Section section, Hints hints) {
    this.block = rows.block();
    this.rows = rows;
    this.section = section;
    this.hints = hints;
  }

  static List<GaugeRecord> of(Block block, Hints hints) {
    Rows rows = Rows.of(block);
    Preamble preamble = new Preamble(block.body().header());
    Hints fuller = block.time().statesUnit() ? hints : hints.orTimeUnit(preamble.timeUnit());
    Set<Hint> obeyed = block.obeyed(hints);
    return Section.all(block, rows.kept()).stream()
        .flatMap(section -> new SectionRecords(rows, section, fuller).all(preamble, obeyed))
        .toList();
  }

  private Stream<GaugeRecord> all(Preamble preamble, Set<Hint> obeyed) {
    Labels labels = new Labels(block, section, preamble);
    Origin origin = origin(obeyed);
    return labels.series().stream()
        .map(
            column ->
                new GaugeRecord(
                    origin, labels.of(column), section.rows().length, warn -> read(column, warn)));
  }

  /** The gauges of a long table are sections of their own, but belong together. */
  private Origin origin(Set<Hint> obeyed) {
    int firstRow = section.isOneOfSeveralGauges() ? block.body().rows()[0] : section.rows()[0];
    return new Origin(
        block.columns().get(0).letter() + ":" + firstRow,
        block.grid().sheet().name(),
        section.title(),
        block.time().describe(),
        !section.isOneOfSeveralGauges(),
        obeyed);
  }

  private Readings read(Column column, Consumer<Warning> warn) {
    if (times == null) {
      List<Warning> doubts = new ArrayList<>();
      rows.check(doubts::add);
      reportHidden(doubts::add);
      times = Times.read(block, section.rows(), hints);
      rowDoubts = doubts;
    }
    rowDoubts.forEach(warn);
    Numbers numbers = block.numbers(column, section.rows(), hints, warn);
    Optional<Cells> voided = qualityCodes(column);
    return new Readings(
        times.of(sampling(column, times)),
        voided
            .<IntToDoubleFunction>map(
                codes -> i -> codes.get(i).text().equals("-1") ? Double.NaN : numbers.get(i))
            .orElse(numbers::get),
        cells(column)::place);
  }

  /** HEC-DSS heads a column with its type. A mean under a date alone is that of the date. */
  private Sampling sampling(Column column, Timeline times) {
    Sampling headed =
        column.headings().stream()
            .map(h -> Sampling.ofType(h.text()))
            .filter(s -> s != Sampling.UNSTATED)
            .findFirst()
            .orElse(times.sampling());
    boolean datesAlone =
        headed != times.sampling()
            && times.sampling() == Sampling.UNSTATED
            && Steps.same(Steps.typical(times.seconds()), TimeUnit.DAY.seconds())
            && !Times.writesTimeOfDay(block, section.rows()[0]);
    return datesAlone ? Sampling.UNSTATED : headed;
  }

  private void reportHidden(Consumer<Warning> warn) {
    Grid grid = block.grid();
    int[] hidden =
        grid.isWorkbook()
            ? Arrays.stream(section.rows()).filter(grid::isHidden).toArray()
            : new int[0];
    if (hidden.length > 0) {
      warn.accept(
          Warning.note(
              "hidden-rows",
              "The workbook hides %s of the table, first at %s. They were read like the others. To leave"
                  + " them out, delete them or give a period with --from and --to.",
              Text.count(hidden.length, "row"),
              grid.place(hidden[0], block.columns().get(0).index())));
    }
  }

  /** The Bureau of Meteorology marks a missing value by a quality code of −1 beside it. */
  private Optional<Cells> qualityCodes(Column column) {
    return block.columns().stream()
        .filter(c -> c.index() == column.index() + 1 && c.name().equalsIgnoreCase("Quality Code"))
        .map(this::cells)
        .findFirst();
  }

  private Cells cells(Column column) {
    return new Cells(block.grid(), column.index(), section.rows());
  }
}
