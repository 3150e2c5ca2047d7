package org.thalweg.network.app.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.network.Feed;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.network.fit.Weighting;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/** A network's result in words, short enough for a terminal whatever its size. */
public final class NetworkSummary {
  private static final int MOST_ROWS = 40;
  private static final int WORST_SHOWN = 10;

  private NetworkSummary() {}

  static String of(NetworkResult result, Supplier<RoutedRiver> flows) {
    List<String> parts = new ArrayList<>();
    parts.add(
        Text.paragraph("", result.table().place() + ": " + extent(result))
            + "\n"
            + Text.paragraph("", method(result)));
    parts.add(result.search() == null ? peaks(flows.get()) : reaches(result.reaches()));
    if (!result.gauges().isEmpty()) {
      parts.add(gauges(result));
    }
    parts.add(Text.table(NetworkTables.balance(result)) + "\n" + closure(result));
    if (!result.warnings().isEmpty()) {
      parts.add(String.join("\n", Text.warnings(result.warnings())));
    }
    return String.join("\n\n", parts);
  }

  /** Says how large the network and its record are. */
  public static String extent(NetworkResult result) {
    int reaches = result.reaches().size();
    return String.format(
        Locale.ROOT,
        "%s, %,d %s, %s; %s.",
        Text.count(result.table().size(), result.table().isBasin() ? "element" : "point"),
        reaches,
        reaches == 1 ? "reach" : "reaches",
        Text.count(result.gauges().size(), "gauge"),
        period(result.flows()));
  }

  /** Says how long a record is, as in "240 steps of 1 h, from 0 h to 239 h". */
  public static String period(FlowRecord flows) {
    return "%s of %s, from %s to %s"
        .formatted(
            Text.count(flows.steps(), "step"),
            TimeUnit.describe(flows.stepHours() * TimeUnit.HOUR.seconds()),
            time(flows, 0),
            time(flows, flows.steps() - 1));
  }

  private static String time(FlowRecord flows, int step) {
    double hours = flows.firstHour() + step * flows.stepHours();
    return flows
        .origin()
        .map(origin -> NetworkTables.at(origin, hours))
        .map(LocalDateTime::toString)
        .map(text -> text.replace('T', ' '))
        .orElse(Text.number(hours) + " h");
  }

  /** Says what was done. */
  public static String method(NetworkResult result) {
    String feed =
        result.gauges().isEmpty()
            ? ""
            : result.feed() == Feed.OBSERVED
                ? " Each gauge passes on what it observed."
                : " Each gauge passes on what was routed to it.";
    NetworkResult.Search search = result.search();
    return search == null
        ? "Routed with the stated parameters, from a steady start." + feed
        : "Fitted in %s s, with %s and %s.%s"
            .formatted(
                Text.number(search.seconds(), 2),
                search.weights() == Weighting.EQUAL ? "equal weights" : "weights by variance",
                search.prior() ? "mild priors" : "no prior",
                feed);
  }

  /** Says how nearly the balance closes. */
  public static String closure(NetworkResult result) {
    double error = Math.abs(result.balance().errorPercent());
    return error < 1e-7
        ? "The balance closes."
        : "The balance is out by %s%% of the inflow.".formatted(Text.number(error, 2));
  }

  private static String reaches(List<ReachResult> reaches) {
    List<ReachResult> shown =
        reaches.size() > MOST_ROWS ? reaches.subList(0, WORST_SHOWN) : reaches;
    boolean starred =
        shown.stream()
            .flatMap(reach -> reach.parameters().stream())
            .anyMatch(FittedParameter::isOpen);
    return Text.table(NetworkTables.reaches(shown))
        + rest(reaches.size() - shown.size())
        + "\nIn brackets, 95% intervals."
        + (starred ? " A * marks a value that the flows leave open." : "");
  }

  private static String gauges(NetworkResult result) {
    List<GaugeResult> gauges = result.gauges();
    if (gauges.size() <= MOST_ROWS) {
      return Text.table(NetworkTables.gauges(gauges, result.flows()));
    }
    List<GaugeResult> sorted =
        gauges.stream().sorted(Comparator.comparingDouble(GaugeResult::nse)).toList();
    return "The median NSE is %s. The worst gauges:\n%s%s"
        .formatted(
            Text.number(sorted.get(sorted.size() / 2).nse(), 4),
            Text.table(NetworkTables.gauges(sorted.subList(0, WORST_SHOWN), result.flows())),
            rest(gauges.size() - WORST_SHOWN));
  }

  private static String peaks(RoutedRiver routed) {
    River river = routed.river();
    int count = river.table().size();
    List<Integer> rows =
        river
            .rows()
            .filter(row -> count <= MOST_ROWS || river.downstreamOf(row).isEmpty())
            .limit(MOST_ROWS)
            .boxed()
            .toList();
    List<Integer> peaks = rows.stream().map(row -> highest(routed.flow(row))).toList();
    Table table =
        Table.ofRows(rows.size())
            .with(river.table().isBasin() ? "Element" : "Point", rows, river::name)
            .with("To", rows, river::downstreamOf)
            .with(river.record().label("Peak"), i -> routed.flow(rows.get(i))[peaks.get(i)])
            .with("At", peaks, step -> time(river.record(), step));
    return Text.table(table) + rest(count - rows.size());
  }

  private static int highest(double[] flows) {
    int peak = 0;
    for (int t = 1; t < flows.length; t++) {
      peak = flows[t] > flows[peak] || Double.isNaN(flows[peak]) ? t : peak;
    }
    return peak;
  }

  private static String rest(int left) {
    return left == 0
        ? ""
        : String.format(Locale.ROOT, "\n... and %,d more, which --out or --json gives.", left);
  }
}
