package org.thalweg.unconstrained.app.minimize;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.engine.ActiveBounds;
import org.thalweg.tables.write.Table;

/** The tables of a minimisation. */
public final class DescentTables {
  /** A workbook's sheet has little more than this many rows. */
  private static final int MOST_ROWS = 1_000_000;

  private static final int MOST_COLUMNS = 3;

  private DescentTables() {}

  /** Returns a row for each method, with its point if that is short. */
  public static Table results(MinimizeOutcome outcome) {
    List<Descent> descents = outcome.descents();
    Table table =
        Table.ofRows(descents.size())
            .with("Method", descents, Descent::method)
            .with("Status", descents, descent -> descent.result().status().id());
    for (int i = 0; outcome.size() <= MOST_COLUMNS && i < outcome.size(); i++) {
      int position = i;
      table =
          table.with(
              outcome.variables().get(i), descents, descent -> descent.result().point()[position]);
    }
    return table
        .with("Value", descents, descent -> descent.result().value())
        .with("Gradient norm", descents, descent -> descent.result().gradientNorm())
        .with("Iterations", descents, descent -> descent.result().iterations())
        .with("f evals", descents, descent -> descent.result().functionEvaluations())
        .with("g evals", descents, descent -> descent.result().gradientEvaluations())
        .with("Seconds", descents, descent -> Math.round(descent.result().seconds() * 1e4) / 1e4);
  }

  /** Returns a row for each variable, with a column for the point at which each method ended. */
  public static Table points(MinimizeOutcome outcome) {
    Table table =
        Table.ofRows(Math.min(outcome.size(), MOST_ROWS)).with("Variable", outcome::variable);
    for (Descent descent : outcome.descents()) {
      table = table.with(descent.method(), descent.result().point());
      if (outcome.function().isBounded()) {
        String heading =
            outcome.descents().size() == 1 ? "At bound" : descent.method() + " at bound";
        table = table.with(heading, i -> side(descent.result().activeBounds(), i));
      }
    }
    return table;
  }

  private static String side(ActiveBounds active, int position) {
    if (active.atLower(position)) {
      return active.atUpper(position) ? "fixed" : "lower";
    }
    return active.atUpper(position) ? "upper" : "";
  }

  /** Returns a row for each iterate of each trace, with the coordinates if there are two. */
  public static Table iterates(List<Trace> traces, List<String> variables) {
    List<Row> rows =
        traces.stream()
            .flatMap(trace -> IntStream.range(0, trace.length()).mapToObj(k -> new Row(trace, k)))
            .toList();
    Table labels = Table.ofRows(rows.size());
    Table table =
        (traces.size() > 1 ? labels.with("Method", rows, row -> row.trace.method()) : labels)
            .with("Iteration", rows, row -> (long) row.of(Trace::iteration))
            .with("Value", rows, row -> row.of(Trace::value))
            .with("Gradient norm", rows, row -> row.of(Trace::gradientNorm))
            .with("Step", rows, row -> row.of(Trace::step))
            .with("f evals", rows, row -> (long) row.of(Trace::functionEvaluations))
            .with("g evals", rows, row -> (long) row.of(Trace::gradientEvaluations));
    return variables.size() != 2
        ? table
        : table
            .with(variables.get(0), rows, row -> row.of(Trace::x))
            .with(variables.get(1), rows, row -> row.of(Trace::y));
  }

  private record Row(Trace trace, int index) {
    double of(Function<Trace, double[]> column) {
      return column.apply(trace)[index];
    }
  }
}
