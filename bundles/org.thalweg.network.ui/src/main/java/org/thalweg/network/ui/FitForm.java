package org.thalweg.network.ui;

import java.util.List;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.method.Method;
import org.thalweg.network.Feed;
import org.thalweg.network.app.report.NetworkSummary;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.fit.Weighting;
import org.thalweg.reports.Text;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Choice;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;

/** The part of the form that sets up a calibration, and says how the last one went. */
final class FitForm {
  FitForm(Form<NetworkStudy> form, Session<NetworkStudy> session, Runnable route, Runnable copy) {
    form.heading("Calibration");
    form.choice(
        "Feed",
        List.of(
            new Choice(Feed.OBSERVED.name(), "Observed flow"),
            new Choice(Feed.ROUTED.name(), "Routed flow")),
        study -> study.settings().feed().name(),
        (study, id) -> study.with(study.settings().with(Feed.valueOf(id))));
    form.choice(
        "Weights",
        List.of(
            new Choice(Weighting.VARIANCE.name(), "By variance"),
            new Choice(Weighting.EQUAL.name(), "Equal")),
        study -> study.settings().weights().name(),
        (study, id) -> study.with(study.settings().with(Weighting.valueOf(id))));
    form.check(
        "Mild priors",
        study -> study.settings().prior(),
        (study, on) -> study.with(study.settings().withPrior(on)));
    form.fold("More options")
        .choice(
            "Method",
            session.extensions().all(Method.class),
            study -> study.settings().method(),
            (study, id) -> study.with(study.settings().withMethod(id)));
    Look.link(form.area(1), "Route the table's values without fitting", route);

    Form<NetworkStudy> outcome = form.when(study -> study.result() != null);
    outcome.heading("Result");
    outcome.note(FitForm::describe);
    Look.link(
        outcome.when(FitForm::canCopy).area(1), "Copy the fitted values into the table", copy);
    var notices = new Notices(form.area(1));
    session.watch(
        study ->
            notices.show(
                study.warnings().stream()
                    .filter(Warning::isProblem)
                    .map(Notices::textOf)
                    .toList()));
  }

  private static boolean canCopy(NetworkStudy study) {
    NetworkResult result = study.result();
    return result != null && result.search() != null && result.table().equals(study.table());
  }

  private static String describe(NetworkStudy study) {
    NetworkResult result = study.result();
    if (result == null) {
      return "";
    }
    boolean current =
        result.table().rows().equals(study.table().rows())
            && result.flows().files().equals(study.flows().files())
            && NetworkSummary.period(result.flows()).equals(NetworkSummary.period(study.flows()));
    long notes = result.warnings().stream().filter(warning -> !warning.isProblem()).count();
    return (current ? "" : "The table or the flows have changed since. ")
        + NetworkSummary.method(result)
        + (notes == 0 ? "" : " See Warnings for " + Text.count(notes, "note") + ".");
  }
}
