package org.thalweg.network.app.report;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.network.WaterBalance;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.Quantities;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/** The tables of a network's result. */
public final class NetworkTables {
  private static final int ALL_DIGITS = 17;

  private NetworkTables() {}

  /** Returns the network's table with the result's values in it, to so many significant digits. */
  public static NetworkTable withValues(NetworkResult result, int digits) {
    List<PointRow> rows = new ArrayList<>(result.table().rows());
    for (ReachResult reach : result.reaches()) {
      PointRow row = rows.get(reach.row()).with(Column.MODEL, reach.model());
      // A channel's cells go with its inner steps, which stating them would turn off.
      if (reach.parameter(Column.K.key()).isPresent()) {
        row = row.with(Column.SUBREACHES, String.valueOf(reach.subreaches()));
      }
      for (FittedParameter parameter : reach.parameters()) {
        if (parameter.setBy() != FittedParameter.SetBy.FIXED) {
          row = row.with(parameter.name(), Text.number(parameter.value(), digits));
        }
      }
      rows.set(reach.row(), row);
    }
    return result.table().with(rows);
  }

  /** Returns a row for each point, which can be read again as a network. */
  static Table network(NetworkResult result) {
    NetworkTable fitted = withValues(result, ALL_DIGITS);
    Set<String> words = new HashSet<>();
    Arrays.stream(Column.values()).filter(c -> !c.isNumeric()).forEach(c -> words.add(c.key()));
    Table table = Table.ofRows(fitted.size());
    Set<String> keys = new LinkedHashSet<>(List.of(Column.NAME.key(), Column.DOWNSTREAM.key()));
    keys.addAll(fitted.keys());
    for (String key : keys) {
      table = table.with(key, fitted.rows(), row -> cell(row.get(key), !words.contains(key)));
    }
    if (result.search() != null) {
      ReachResult[] byRow = new ReachResult[fitted.size()];
      result.reaches().forEach(reach -> byRow[reach.row()] = reach);
      List<@Nullable ReachResult> reaches = Arrays.asList(byRow);
      for (String name : parameterNames(result.reaches())) {
        table =
            table
                .with(name + " low", row -> about(reaches.get(row), name, p -> p.interval().low()))
                .with(
                    name + " high", row -> about(reaches.get(row), name, p -> p.interval().high()))
                .with(name + " set by", row -> about(reaches.get(row), name, p -> p.setBy().id()));
      }
    }
    return table;
  }

  private static @Nullable Object cell(String text, boolean numeric) {
    var number = Quantities.plainNumber(text);
    return numeric && number.isPresent()
        ? (Object) number.getAsDouble()
        : text.isEmpty() ? null : text;
  }

  private static @Nullable Object about(
      @Nullable ReachResult reach, String name, Function<FittedParameter, Object> property) {
    return reach == null ? null : reach.parameter(name).map(property).orElse(null);
  }

  /** Returns the names that any of these reaches has, with alpha last. */
  private static List<String> parameterNames(List<ReachResult> reaches) {
    Set<String> names = new LinkedHashSet<>();
    reaches.forEach(reach -> reach.parameters().forEach(one -> names.add(one.name())));
    if (names.remove(Column.ALPHA.key())) {
      names.add(Column.ALPHA.key());
    }
    return List.copyOf(names);
  }

  /** Returns reaches for a person to read, each value with its interval. */
  public static Table reaches(List<ReachResult> reaches) {
    Table table =
        Table.ofRows(reaches.size())
            .with("Reach", reaches, ReachResult::name)
            .with("To", reaches, ReachResult::downstream)
            .with("Model", reaches, ReachResult::model)
            .with("Subreaches", reaches, ReachResult::subreaches);
    boolean inHours =
        reaches.stream().allMatch(r -> r.linear().isPresent() || r.parameter("K").isEmpty());
    for (String name : parameterNames(reaches)) {
      String header = name.equals("lag") || (name.equals("K") && inHours) ? name + " (h)" : name;
      table = table.with(header, reaches, reach -> about(reach, name, NetworkTables::brief));
    }
    return table;
  }

  /** Writes a value with its interval, and a star if the flows did not set it. */
  private static String brief(FittedParameter parameter) {
    return value(parameter)
        + (parameter.isOpen() ? "*" : "")
        + (parameter.hasInterval() ? " (" + interval(parameter) + ")" : "");
  }

  /** Writes a value: in full if it was stated. */
  public static String value(FittedParameter parameter) {
    return parameter.setBy() == FittedParameter.SetBy.FIXED
        ? Text.number(parameter.value())
        : rounded(parameter, parameter.value());
  }

  /** Writes an interval, as in "8.5 to 10.9". */
  public static String interval(FittedParameter parameter) {
    return rounded(parameter, parameter.interval().low())
        + " to "
        + rounded(parameter, parameter.interval().high());
  }

  /** Shares are rounded to decimals, since one near 0 is not known to more digits for that. */
  private static String rounded(FittedParameter parameter, double value) {
    boolean isShare = List.of(Column.X.key(), Column.ALPHA.key()).contains(parameter.name());
    return Text.number(isShare ? Math.rint(value * 1000) / 1000 : value, 3);
  }

  /** Returns the scores of gauges. */
  public static Table gauges(List<GaugeResult> gauges, FlowRecord flows) {
    Table table =
        Table.ofRows(gauges.size())
            .with("Gauge", gauges, GaugeResult::name)
            .with("Values", gauges, gauge -> gauge.fit() == null ? 0 : gauge.fit().points())
            .with("NSE", gauges, GaugeResult::nse)
            .with("KGE", gauges, score(FitStatistics::kge))
            .with(flows.label("RMSE"), gauges, score(FitStatistics::rmse))
            .with("Peak error (%)", gauges, score(fit -> percent(fit.peakErrorPercent())))
            .with("Volume error (%)", gauges, score(fit -> percent(fit.volumeErrorPercent())));
    return gauges.stream().anyMatch(gauge -> gauge.validation() != null)
        ? table.with("Validation NSE", gauges, GaugeResult::validationNse)
        : table;
  }

  private static double percent(double value) {
    return Math.rint(value * 100) / 100;
  }

  private static Function<GaugeResult, Double> score(ToDoubleFunction<FitStatistics> figure) {
    return gauge -> gauge.fit() == null ? Double.NaN : figure.applyAsDouble(gauge.fit());
  }

  /** Returns the terms of the balance that are not zero. */
  public static Table balance(NetworkResult result) {
    record Term(String name, double volume) {}
    WaterBalance balance = result.balance();
    double sources = balance.headwaters() + balance.local();
    List<Term> terms =
        List.of(
                new Term("From headwaters", balance.headwaters()),
                new Term("From local inflows", balance.local()),
                new Term("Gained along reaches (alpha)", balance.lateral()),
                new Term("Gained where a series replaced the routing", balance.replaced()),
                new Term("Out through outlets", balance.outflow()),
                new Term("Added to storage", balance.stored()))
            .stream()
            .filter(term -> !(Math.abs(term.volume()) <= 1e-9 * Math.abs(sources)))
            .toList();
    String unit = result.flows().unit();
    return Table.ofRows(terms.size())
        .with("Water balance", terms, Term::name)
        .with("Volume (%s × h)".formatted(unit.isEmpty() ? "flow" : unit), terms, Term::volume)
        .with("% of inflow", terms, term -> percent(100 * term.volume() / sources));
  }

  /** Returns the header of a record's column of times. */
  static String timeHeader(FlowRecord record) {
    return record.start() == null ? "Time (h)" : "Time";
  }

  /** Returns a table of a record's times alone. */
  static Table times(FlowRecord record) {
    double[] hours = record.hours();
    Optional<LocalDateTime> origin = record.origin();
    return Table.ofRows(hours.length)
        .with(
            timeHeader(record),
            t -> origin.<Object>map(from -> at(from, hours[t])).orElse(hours[t]));
  }

  static LocalDateTime at(LocalDateTime origin, double hours) {
    return origin.plus(Duration.ofSeconds(Math.round(hours * 3600)));
  }

  /** Returns the flows of some rows' points through time. */
  static Table flows(RoutedRiver routed, int[] rows) {
    FlowRecord record = routed.river().record();
    Table table = times(record);
    for (int row : rows) {
      table = table.with(record.label(routed.river().name(row)), routed.flow(row));
    }
    return table;
  }
}
