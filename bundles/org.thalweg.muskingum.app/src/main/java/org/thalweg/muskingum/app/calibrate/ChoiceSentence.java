package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.selection.Candidate;
import org.thalweg.muskingum.selection.Selection;
import org.thalweg.reports.Text;

/** Says why a model was chosen: a clause for each setting, against its nearest alternative. */
final class ChoiceSentence {
  private final Selection selection;
  private final ModelOptions options;
  private final Candidate chosen;
  private final Reach reach;
  private final Model model;

  ChoiceSentence(Selection selection, ModelOptions options) {
    this.selection = selection;
    this.options = options;
    chosen = selection.chosen();
    reach = selection.fit().reach();
    model = reach.model();
  }

  String text() {
    List<String> clauses = new ArrayList<>();
    if (options.chooses(Setting.LAW)) {
      clauses.add(law());
    }
    if (options.chooses(Setting.SUBREACHES)) {
      clauses.add(subreaches());
    }
    if (options.chooses(Setting.LATERAL)) {
      clauses.add(lateral());
    }
    if (clauses.isEmpty()) {
      return "The law, the subreaches and the lateral flow were all stated, so nothing was left to choose.";
    }
    if (clauses.size() > 1) {
      clauses.set(clauses.size() - 1, "and " + clauses.get(clauses.size() - 1));
    }
    return "Chose " + String.join("; ", clauses) + ".";
  }

  private String law() {
    String name = "the " + model.law().id() + " law, ";
    Predicate<Candidate> otherLaw = one -> !one.model().law().equals(model.law());
    return best(otherLaw.and(one -> one.lawParameters() < chosen.lawParameters()))
        .map(simpler -> name + "since the " + simpler.model().law().id() + " law " + worse(simpler))
        .orElseGet(() -> name + "since " + noBetter(otherLaw, "no other"));
  }

  private String subreaches() {
    int count = model.subreaches();
    if (model.law() instanceof ChannelLaw) {
      return Text.count(count, "cell") + ", as the channel needs";
    }
    return (count == 1
            ? "1 subreach, the count that fits"
            : count + " subreaches, the count that fits")
        + (chosen.goesNegative() ? " best" : " best with no negative flow");
  }

  private String lateral() {
    Predicate<Candidate> sameLaw = one -> one.model().law().equals(model.law());
    if (!model.lateral() && !model.steadyLateral()) {
      return "no lateral flow, since " + noBetter(sameLaw, "no kind");
    }
    List<String> kinds = new ArrayList<>();
    if (model.lateral()) {
      kinds.add("a lateral share of " + Text.number(100 * (reach.gain() - 1), 2) + "%");
    }
    if (model.steadyLateral()) {
      kinds.add("a steady lateral flow of " + Text.number(reach.steadyFlow(), 3));
    }
    return String.join(" with ", kinds)
        + best(sameLaw.and(one -> one.parameters() < chosen.parameters()))
            .or(() -> best(one -> one.lateralParameters() < chosen.lateralParameters()))
            .map(
                less ->
                    ", since the model "
                        + (less.lateralParameters() == 0 ? "without it " : "with one kind alone ")
                        + worse(less))
            .orElse("");
  }

  private Optional<Candidate> best(Predicate<Candidate> which) {
    return selection.candidates().stream()
        .filter(which)
        .min(Comparator.comparingDouble(Candidate::error));
  }

  /** Says what is wrong with a simpler candidate. */
  private String worse(Candidate simpler) {
    if (selection.passedOver().contains(simpler)) {
      return "is not well determined";
    }
    double ratio = simpler.error() / chosen.error();
    if (simpler.goesNegative() && !chosen.goesNegative() && ratio < 1.25) {
      return "routes negative flows";
    }
    boolean leftOut = selection.parts() > 0 && ratio > 1.1;
    ratio = leftOut ? ratio : simpler.fit().value() / chosen.fit().value();
    String error =
        ratio >= 2
            ? Text.number(ratio, 2) + " times the error"
            : Math.round(100 * (ratio - 1)) + "% more error";
    return "leaves "
        + (ratio > 1e3 ? "far more error" : error)
        + (leftOut ? " on floods left out" : "");
  }

  private String noBetter(Predicate<Candidate> rivals, String none) {
    return selection.passedOver().stream().anyMatch(rivals)
        ? none + " that does better is well determined"
        : none + " does clearly better" + (selection.parts() > 0 ? " on floods left out" : "");
  }
}
