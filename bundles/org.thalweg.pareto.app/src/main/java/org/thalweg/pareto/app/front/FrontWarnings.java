package org.thalweg.pareto.app.front;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.Warning;
import org.thalweg.pareto.SearchResult.Extent;
import org.thalweg.pareto.SearchResult.Status;
import org.thalweg.reports.Text;

/** What the reader of a front must know. */
public final class FrontWarnings {
  private FrontWarnings() {}

  /** Returns the warnings about an outcome. */
  public static List<Warning> about(ParetoOutcome outcome) {
    List<Warning> warnings = new ArrayList<>();
    if (outcome.status() != Status.CONVERGED) {
      warnings.add(new Warning(outcome.status().id(), outcome.status().explanation()));
    } else if (outcome.points().size() == 1 && outcome.work().descents() > 1) {
      warnings.add(
          Warning.note(
              "single-point",
              "One point beat all the others in both criteria, so they may not conflict at all."));
    }
    if (outcome.extent() == Extent.ENDLESS) {
      warnings.add(
          Warning.note(
              "endless",
              "The front has no end. It is cut near the edge of the"
                  + " box, or short of a pole. Choose another box to see another part."));
    }
    if (outcome.extent() == Extent.CONFINED) {
      warnings.add(
          new Warning(
              "confined",
              "The criteria keep falling outside the box, so its edges were taken as bounds. If"
                  + " that is what you meant, ask for a bounded search."));
    }
    if (outcome.quality().hypervolume() == 0 && !outcome.request().search().reference().isEmpty()) {
      warnings.add(
          new Warning(
              "reference-point",
              "No point is better than the reference point in both criteria. Choose one beyond %s, %s."
                  .formatted(
                      Text.number(outcome.front().end(1).f()[0]),
                      Text.number(outcome.front().end(0).f()[1]))));
    }
    return Warning.problemsFirst(warnings);
  }
}
