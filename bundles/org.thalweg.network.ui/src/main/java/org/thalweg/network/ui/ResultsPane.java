package org.thalweg.network.ui;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Extensions;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.report.NetworkTables;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.tables.write.Table;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;
import org.thalweg.workbench.widgets.Tabs;

/** The selection's hydrograph and figures, and the tables of the last result. */
final class ResultsPane {
  private final Extensions extensions;
  private final SelectionView selected;
  private final Grid reaches;
  private final Grid gauges;
  private final Grid balance;
  private final Notices warnings;
  private @Nullable Scene scene;

  /** It keeps the flows once they have been routed, for as long as the result is the same. */
  private @Nullable NetworkReport report;

  ResultsPane(Composite parent, Extensions extensions) {
    this.extensions = extensions;
    var tabs = new Tabs(parent);
    selected = new SelectionView(tabs.add("Hydrograph"));
    reaches = new Grid(tabs.add("Reaches"));
    gauges = new Grid(tabs.add("Gauges"));
    balance = new Grid(tabs.add("Water balance"));
    warnings = new Notices(Look.scrolling(tabs.add("Warnings"), Look.PAPER));
  }

  void onSelect(Consumer<Selection> listener) {
    reaches.onSelect(row -> listener.accept(new Selection(nameIn(reaches, row), true)));
    gauges.onSelect(row -> listener.accept(new Selection(nameIn(gauges, row), false)));
  }

  private static String nameIn(Grid grid, int row) {
    return String.valueOf(grid.table().cell(row, 0));
  }

  @SuppressWarnings(
      "ReferenceEquality") // A result is large, and a new one is always another object.
  void show(Scene next, Selection selection) {
    NetworkResult result = next.study().result();
    if (scene == null || scene.study().result() != result) {
      Table none = Table.ofRows(0);
      report = result == null ? null : new NetworkReport(result, extensions);
      reaches.show(result == null ? none : NetworkTables.reaches(result.reaches()));
      gauges.show(result == null ? none : NetworkTables.gauges(result.gauges(), result.flows()));
      balance.show(result == null ? none : NetworkTables.balance(result));
    }
    warnings.show(next.study().warnings().stream().map(Notices::textOf).toList());
    scene = next;
    select(selection);
  }

  void select(Selection selection) {
    if (scene != null) {
      selected.show(scene, report, selection);
    }
  }
}
