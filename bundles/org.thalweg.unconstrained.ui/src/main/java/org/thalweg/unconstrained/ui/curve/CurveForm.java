package org.thalweg.unconstrained.ui.curve;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.swt.widgets.Label;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.formula.FormulaException;
import org.thalweg.unconstrained.app.curve.CurveStudy;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import org.thalweg.unconstrained.app.curve.fit.Roles;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.fields.FormulaBox;
import org.thalweg.workbench.fields.Typed;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;

/** The fields for the formula, its start, bounds, fixed values and weights. */
final class CurveForm {
  private final Form<CurveStudy> form;
  private final FormulaBox formula;
  private final Label parameters;
  private final Label fault;

  CurveForm(Form<CurveStudy> form, Session<CurveStudy> session) {
    this.form = form;
    form.heading("Curve");
    formula =
        new FormulaBox(
            form.area(1),
            "Formula",
            4,
            text ->
                session.adjust(
                    "Formula", study -> study.withSettings(study.settings().withFormula(text))));
    formula.explain(
        "Such as Q = a*(h - h0)^b, or log(y) = a - b*x.\n"
            + "Names of columns are data, and the rest are parameters.");
    session.watch(study -> formula.show(study.settings().formula()));
    parameters = Look.paragraph(form.area(1), "", Look.MUTED);
    field(
        "Start",
        "Found by a search",
        CurveSettings::start,
        (settings, text) -> settings.withStart(Assignments.values(text, "a=1, b=2.5")));
    field(
        "Bounds",
        "a=0:, b=1:3",
        CurveSettings::bounds,
        (settings, text) -> settings.withBounds(Assignments.ranges(text, "a=0:, b=1:3")));
    field(
        "Fixed",
        "b=1.5",
        CurveSettings::fixed,
        (settings, text) -> settings.withFixed(Assignments.values(text, "b=1.5")));
    field("Weights", "1/variance, as 1/y^2", CurveSettings::weights, CurveSettings::withWeights);
    fault = Look.paragraph(form.area(1), "", Look.FAULT);
  }

  private void field(
      String label,
      String hint,
      Function<CurveSettings, Object> value,
      BiFunction<CurveSettings, String, CurveSettings> withText) {
    form.text(
        label,
        hint,
        study -> Typed.show(value.apply(study.settings())),
        (study, text) -> study.withSettings(withText.apply(study.settings(), text)));
  }

  /** Shows which names were taken for parameters, so that a misspelt column stands out. */
  void accept(Roles roles) {
    formula.unmark();
    Look.say(parameters, "Parameters: " + String.join(", ", roles.parameters()));
    Look.say(fault, "");
  }

  void refuse(BadInputException refusal) {
    Look.say(parameters, "");
    if (refusal instanceof FormulaException place) {
      formula.mark(place);
      Look.say(fault, "");
    } else {
      formula.unmark();
      Look.say(fault, refusal.getMessage());
    }
  }
}
