package org.thalweg.pareto.ui;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Drawing;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.app.front.FrontViews;
import org.thalweg.pareto.app.front.FrontWarnings;
import org.thalweg.pareto.app.front.ParetoOutcome;
import org.thalweg.pareto.app.front.ParetoOutcome.Quality;
import org.thalweg.pareto.app.front.ParetoOutcome.Work;
import org.thalweg.reports.Text;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Facts;
import org.thalweg.workbench.widgets.Facts.Fact;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;
import org.thalweg.workbench.widgets.Split;

/** The front and its variables over a table of its points. One selection runs through all three. */
final class FrontView {
  private static final int SIDE_WIDTH = 340;

  private final Split halves;
  private final Split charts;
  private final Chart criteria;
  private final Chart variables;
  private final Grid points;
  private final Facts facts;
  private final Notices notices;
  private @Nullable FrontViews views;
  private @Nullable ParetoOutcome outcome;

  FrontView(Composite parent) {
    halves = new Split(parent, SWT.VERTICAL, "pareto.table", 60);
    charts = new Split(halves.first(), SWT.HORIZONTAL, "pareto.charts", 58);
    criteria = new Chart(charts.first());
    variables = new Chart(charts.second());
    Composite below = Look.panel(halves.second(), 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(below);
    points = new Grid(below);
    Look.filling(points.control());
    Look.rule(below, SWT.VERTICAL);
    Composite side = Look.scrolling(below, Look.PAPER);
    GridDataFactory.fillDefaults().hint(SIDE_WIDTH, 0).applyTo(side.getParent());
    notices = new Notices(side);
    facts = new Facts(side, "Front");
    criteria.onPick(this::pick);
    variables.onPick(this::pick);
    points.onSelect(this::draw);
    clear();
  }

  /** Shows a front that is still forming. */
  void showLive(FrontViews soFar) {
    outcome = null;
    facts.show(List.of(new Fact("Points", Integer.toString(soFar.front().size()), "so far")));
    notices.show(List.of());
    present(soFar);
  }

  /** Shows the study's outcome, or that it has none. */
  void show(@Nullable ParetoOutcome next) {
    if (next == null) {
      clear();
    } else if (!next.equals(outcome)) {
      facts.show(facts(next));
      notices.show(FrontWarnings.about(next).stream().map(Notices::textOf).toList());
      present(new FrontViews(next.labels(), next.front()));
    }
    outcome = next;
  }

  private void clear() {
    views = null;
    reveal(false);
    criteria.showMessage("Press “" + ParetoEditor.ACTION + "” to watch it form.");
    variables.showMessage("");
  }

  private void present(FrontViews next) {
    views = next;
    reveal(true);
    points.show(next.table());
    select(next.knee());
  }

  private void reveal(boolean shown) {
    halves.revealSecond(shown);
    charts.revealSecond(shown);
  }

  private void pick(Drawing.Hit hit) {
    if (views != null) {
      views.placeOf(hit).ifPresent(this::select);
    }
  }

  private void select(int row) {
    points.select(row);
    draw(row);
  }

  private void draw(int row) {
    if (views != null && row >= 0 && row < views.front().size()) {
      List<Point> selected =
          row == views.knee() ? List.of() : List.of(views.front().points().get(row));
      criteria.show(views.criteria(selected));
      variables.show(views.variables(selected));
    }
  }

  private static List<Fact> facts(ParetoOutcome outcome) {
    Quality quality = outcome.quality();
    Work work = outcome.work();
    double[] reference = quality.referencePoint();
    return List.of(
        new Fact("Points", Integer.toString(outcome.points().size()), outcome.status().id()),
        new Fact("Hypervolume", Text.number(quality.hypervolume(), 5), ""),
        new Fact(
            "Reference", Text.number(reference[0], 4) + ", " + Text.number(reference[1], 4), ""),
        new Fact("Purity", Text.number(100 * quality.purity(), 3) + "%", "of descents"),
        new Fact("Distance", Text.number(quality.generationalDistance(), 3), "generational"),
        new Fact("Iterations", Text.number(work.meanIterations(), 3), "a descent"),
        new Fact(
            "Evaluations",
            String.format(
                Locale.ROOT, "%,d", work.functionEvaluations() + work.gradientEvaluations()),
            ""));
  }
}
