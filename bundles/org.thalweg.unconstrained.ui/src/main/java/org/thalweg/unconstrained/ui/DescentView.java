package org.thalweg.unconstrained.ui;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.minimize.Descent;
import org.thalweg.unconstrained.app.minimize.DescentPlots;
import org.thalweg.unconstrained.app.minimize.DescentTables;
import org.thalweg.unconstrained.app.minimize.DescentWarnings;
import org.thalweg.unconstrained.app.minimize.MinimizeOutcome;
import org.thalweg.unconstrained.app.minimize.Target;
import org.thalweg.unconstrained.app.minimize.Trace;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;
import org.thalweg.workbench.widgets.Split;
import org.thalweg.workbench.widgets.Tabs;

/** The problem editor's results: two charts over a row for each method, and tables behind them. */
final class DescentView {
  private final Split halves;
  private final Split charts;
  private final Chart landscape;
  private final Chart convergence;
  private final Grid results;
  private final Notices notices;
  private final Grid points;
  private final Grid iterates;
  private @Nullable Target target;
  private @Nullable MinimizeOutcome outcome;
  private List<Trace> traces = List.of();

  DescentView(Composite parent) {
    halves = new Split(parent, SWT.VERTICAL, "problem.results", 70);
    charts = new Split(halves.first(), SWT.HORIZONTAL, "problem.charts", 50);
    landscape = new Chart(charts.first());
    convergence = new Chart(charts.second());

    var tabs = new Tabs(halves.second());
    Composite summary = Look.panel(tabs.add("Results"), 1);
    results = new Grid(summary);
    Look.filling(results.control());
    notices = new Notices(summary);
    points = new Grid(tabs.add("Point"));
    iterates = new Grid(tabs.add("Iterations"));

    show(null);
  }

  /** Shows the function that the runs are on; null while it is faulty. */
  void showTarget(@Nullable Target next) {
    target = next;
    draw();
  }

  /** Shows the traces of a run that is under way. */
  void showLive(List<Trace> soFar) {
    traces = soFar;
    draw();
  }

  /** Shows the study's outcome, or that it has none. */
  void show(@Nullable MinimizeOutcome next) {
    if (next == null && outcome != null) {
      landscape.showMessage(""); // Forgets a zoom that suited another function.
    }
    outcome = next;
    traces = next == null ? List.of() : next.traces();
    halves.revealSecond(next != null);
    results.show(next == null ? Table.ofRows(0) : DescentTables.results(next));
    points.show(next == null ? Table.ofRows(0) : DescentTables.points(next));
    iterates.show(
        next == null ? Table.ofRows(0) : DescentTables.iterates(traces, next.variables()));
    notices.show(
        next == null
            ? List.of()
            : Stream.concat(
                    shortfalls(next).stream(),
                    DescentWarnings.about(next).stream().map(Notices::textOf))
                .toList());
    draw();
  }

  private void draw() {
    Target function = target;
    charts.revealSecond(!traces.isEmpty());
    if (function != null && function.size() == 2) {
      landscape.show(DescentPlots.paths(function, traces));
    } else if (!traces.isEmpty()) {
      landscape.show(
          DescentPlots.value(traces, function == null ? Double.NaN : function.minimum()));
    } else {
      landscape.showMessage(
          function == null
              ? "Mend the function, on the left, to see it here."
              : "Press Minimise to watch the methods converge.");
    }
    if (traces.isEmpty()) {
      convergence.showMessage("");
    } else {
      convergence.show(DescentPlots.gradient(traces));
    }
  }

  /** One notice for each reason, naming the methods that it stopped. */
  private static List<String> shortfalls(MinimizeOutcome outcome) {
    return outcome.descents().stream()
        .filter(descent -> !descent.result().converged())
        .collect(
            groupingBy(
                descent -> descent.result().status(),
                TreeMap::new,
                mapping(Descent::method, joining(", "))))
        .entrySet()
        .stream()
        .map(stopped -> notice(stopped.getKey(), stopped.getValue()))
        .toList();
  }

  private static String notice(Status status, String methods) {
    var warning = new Warning(status.id(), methods + ": " + status.explanation());
    return Notices.textOf(status == Status.ROUNDING_LIMIT ? warning.asNote() : warning);
  }
}
