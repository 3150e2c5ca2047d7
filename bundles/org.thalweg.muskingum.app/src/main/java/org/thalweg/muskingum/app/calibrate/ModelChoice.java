package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.report.Measures;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.selection.Candidate;
import org.thalweg.muskingum.selection.CrossValidation;
import org.thalweg.muskingum.selection.Selection;
import org.thalweg.tables.write.Table;

/**
 * Why {@code --auto} took a model, and what it was compared with.
 *
 * @param sentence the reasons
 * @param method how the models were judged, in a sentence
 */
public record ModelChoice(String sentence, String method, List<Option> candidates) {
  /**
   * One model that was compared. Its fields are keys of the JSON.
   *
   * @param lateral {@code none}, {@code share}, {@code steady} or {@code both}
   * @param parameters how many were fitted
   * @param leftOutNse over the parts that were left out in turn; NaN if there were none
   * @param remark why it was or was not taken, where its scores do not show that
   */
  public record Option(
      String model,
      int subreaches,
      String lateral,
      int parameters,
      double travelHours,
      double nse,
      double leftOutNse,
      double[] leftOutNseByPart,
      String remark) {}

  static ModelChoice of(Selection selection, ModelOptions options) {
    return new ModelChoice(
        new ChoiceSentence(selection, options).text(),
        method(selection) + remarks(selection),
        selection.candidates().stream().map(one -> option(one, selection)).toList());
  }

  private static String method(Selection selection) {
    if (selection.parts() == 0) {
      return "The record has too few floods to leave any out, so each extra parameter had to earn"
          + " its place against errors that persist.";
    }
    return "Each model was refitted without each of %d %s in turn, and scored on the one left out."
        .formatted(
            selection.parts(),
            selection.excerpted() ? "excerpts about the highest floods" : "parts of the record");
  }

  private static Option option(Candidate candidate, Selection selection) {
    Model model = candidate.model();
    CrossValidation.Scores leftOut = candidate.leftOut();
    return new Option(
        model.law().id(),
        model.subreaches(),
        lateral(model.lateral(), model.steadyLateral()),
        candidate.parameters(),
        candidate.travelHours(),
        candidate.nse(),
        leftOut == null ? Double.NaN : leftOut.nse(),
        leftOut == null ? new double[0] : leftOut.nseByPart(),
        remark(candidate, selection));
  }

  private static String remark(Candidate candidate, Selection selection) {
    if (candidate.equals(selection.chosen())) {
      return "chosen";
    }
    if (selection.passedOver().contains(candidate)) {
      return "not well determined";
    }
    if (candidate.goesNegative()) {
      return "negative flows";
    }
    return selection.needless().contains(candidate) ? "extra source" : "";
  }

  private static String remarks(Selection selection) {
    String laws =
        selection.dismissed().stream().map(StorageLaw::id).collect(Collectors.joining(", "));
    return (laws.isEmpty() ? "" : " Laws that gained too little to be listed: " + laws + ".")
        + (selection.fit().reach().model().equals(selection.chosen().model())
            ? ""
            : " The chosen model's subreaches were then refined on the whole record.")
        + (selection.needless().isEmpty()
            ? ""
            : " A steady flow would need an extra source in HEC-HMS, so it is taken only for a large gain.");
  }

  /** Returns the name of a kind of lateral flow. */
  public static String lateral(boolean share, boolean steady) {
    return share ? steady ? "both" : "share" : steady ? "steady" : "none";
  }

  /** Returns the candidates, a row to each. */
  public Table table() {
    Table table =
        Table.ofRows(candidates.size())
            .with("Model", candidates, Option::model)
            .with("Subreaches", candidates, Option::subreaches)
            .with("Lateral", candidates, Option::lateral)
            .with("Parameters", candidates, Option::parameters)
            .with("Travel (h)", candidates, one -> Measures.rounded(one.travelHours(), 2))
            .with("NSE", candidates, one -> Measures.rounded(one.nse(), 4));
    if (candidates.stream().anyMatch(one -> one.leftOutNseByPart().length > 0)) {
      table =
          table
              .with("Left-out NSE", candidates, one -> Measures.rounded(one.leftOutNse(), 4))
              .with(
                  "Worst part",
                  candidates,
                  one -> Measures.rounded(Flows.lowest(one.leftOutNseByPart()), 4));
    }
    return table.with("Remark", candidates, Option::remark);
  }
}
