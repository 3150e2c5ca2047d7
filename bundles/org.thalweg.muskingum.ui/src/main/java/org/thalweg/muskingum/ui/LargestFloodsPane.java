package org.thalweg.muskingum.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Span;
import org.thalweg.muskingum.app.report.LargestFloods;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Split;

/** The highest floods of a long record, and a close-up of the one that is chosen. */
final class LargestFloodsPane {
  private final Split split;
  private final Grid grid;
  private final Chart chart;
  private List<LargestFloods.Row> rows = List.of();
  private @Nullable Plot hydrograph;
  private int chosen;

  LargestFloodsPane(Composite parent) {
    split = new Split(parent, SWT.VERTICAL, "flood.largest", 60);
    chart = new Chart(split.first());
    grid = new Grid(split.second());
    grid.onSelect(this::choose);
  }

  void show(Scene scene) {
    Findings.Routing routing = scene.findings().routing();
    LargestFloods largest = routing == null ? new LargestFloods(List.of()) : routing.largest();
    hydrograph = scene.hydrograph();
    rows = largest.rows();
    grid.show(largest.table());
    split.revealSecond(!rows.isEmpty());
    choose(chosen < rows.size() ? chosen : 0);
  }

  private void choose(int row) {
    chosen = row;
    if (hydrograph == null || row >= rows.size()) {
      chart.showMessage(
          "Calibrate a record of three floods or more, to see its largest one by one.");
    } else {
      chart.show(hydrograph.withView(new Span(rows.get(row).fromHours(), rows.get(row).toHours())));
    }
  }
}
