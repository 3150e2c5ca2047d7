package org.thalweg.network.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Plot;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.report.NetworkPlots;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.report.NetworkTables;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.reports.Text;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Facts;
import org.thalweg.workbench.widgets.Facts.Fact;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Preview;
import org.thalweg.workbench.widgets.Split;

/** The flow of one point or reach, beside its gauge's scores and its reach's parameters. */
final class SelectionView {
  private final Chart chart;
  private final Facts gauge;
  private final Facts reach;
  private final Button validation;
  private final Preview preview;
  private Runnable refresh = () -> {};

  SelectionView(Composite parent) {
    var split = new Split(parent, SWT.HORIZONTAL, "network.facts", 62);
    chart = new Chart(split.first());
    Composite side = Look.scrolling(split.second(), Look.PAPER);
    gauge = new Facts(side, "Gauge");
    reach = new Facts(side, "Reach");
    Look.wide(gauge.control());
    Look.wide(reach.control());
    validation = new Button(side, SWT.CHECK);
    validation.setText("Show the validation flows");
    validation.addListener(SWT.Selection, event -> refresh.run());
    preview = new Preview(parent, chart::showMessage);
  }

  void show(Scene scene, @Nullable NetworkReport report, Selection selection) {
    refresh = () -> show(scene, report, selection);
    NetworkResult result = scene.study().result();
    String name = selection.name();
    Optional<NetworkResult> last = Optional.ofNullable(result);
    show(
        gauge,
        last.stream()
            .flatMap(r -> r.gauges().stream())
            .filter(one -> one.name().equals(name) && !selection.isReach())
            .flatMap(SelectionView::facts));
    show(
        reach,
        last.stream()
            .flatMap(r -> r.reaches().stream())
            .filter(one -> one.name().equals(name))
            .flatMap(SelectionView::facts));
    boolean validated = result != null && !result.validation().isEmpty();
    Look.reveal(validation, validated);
    boolean other = validated && validation.getSelection();
    int routedRow =
        result == null
            ? -1
            : result.table().rows().stream().map(PointRow::name).toList().indexOf(name);
    River river = scene.river();
    preview.request(
        () ->
            report != null && routedRow >= 0
                ? Optional.of(
                    routed(
                        other ? report.validation().get(0) : report.routed(), routedRow, selection))
                : Optional.ofNullable(river)
                    .filter(any -> scene.rowOf(name) >= 0)
                    .map(sound -> NetworkPlots.unrouted(sound, scene.rowOf(name)))
                    .filter(plot -> !plot.series().isEmpty()),
        plot ->
            plot.ifPresentOrElse(
                chart::show,
                () ->
                    chart.showMessage(
                        river == null
                            ? "Once the network has its flows, click a point or a reach to see them."
                            : "This point has no series. Calibrate or route to see its flow.")));
  }

  private static Plot routed(RoutedRiver routed, int row, Selection selection) {
    return selection.isReach() && routed.river().isReach(row)
        ? NetworkPlots.reach(routed, row)
        : NetworkPlots.hydrograph(routed, row, "");
  }

  private static void show(Facts view, Stream<Fact> lines) {
    List<Fact> facts = lines.toList();
    view.show(facts);
    Look.reveal(view.control(), !facts.isEmpty());
    Look.reflow(view.control());
  }

  private static Stream<Fact> facts(GaugeResult gauge) {
    List<Fact> facts = new ArrayList<>();
    FitStatistics fit = gauge.fit();
    if (fit != null) {
      facts.add(new Fact("NSE", Text.number(fit.nse(), 4), Text.count(fit.points(), "value")));
      facts.add(new Fact("Peak error", Text.number(fit.peakErrorPercent(), 2), "%"));
      facts.add(new Fact("Volume error", Text.number(fit.volumeErrorPercent(), 2), "%"));
    }
    if (gauge.validation() != null) {
      facts.add(new Fact("Validation NSE", Text.number(gauge.validationNse(), 4), ""));
    }
    return facts.stream();
  }

  private static Stream<Fact> facts(ReachResult reach) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Model", reach.model(), "to " + reach.downstream()));
    for (FittedParameter parameter : reach.parameters()) {
      boolean inHours =
          parameter.name().equals("lag")
              || (parameter.name().equals("K") && reach.linear().isPresent());
      facts.add(
          new Fact(
              parameter.name() + (inHours ? " (h)" : ""),
              NetworkTables.value(parameter),
              remark(parameter)));
    }
    facts.add(new Fact("Subreaches", String.valueOf(reach.subreaches()), ""));
    return facts.stream();
  }

  private static String remark(FittedParameter parameter) {
    String interval = parameter.hasInterval() ? NetworkTables.interval(parameter) : "";
    String comma = interval.isEmpty() ? "" : ", ";
    return switch (parameter.setBy()) {
      case FLOWS -> interval;
      case PRIOR -> interval + comma + "by the prior";
      case UNDETERMINED -> interval + comma + "undetermined";
      case UNASSESSED -> "so far";
      case FIXED -> "as stated";
    };
  }
}
