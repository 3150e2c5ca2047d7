package org.thalweg.muskingum.ui;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.method.Method;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.calibrate.ModelChoice;
import org.thalweg.muskingum.app.channel.ChannelModel;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.app.model.Typed;
import org.thalweg.muskingum.app.study.FitSettings;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.fit.Constraints;
import org.thalweg.muskingum.fit.Objective;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Choice;
import org.thalweg.workbench.widgets.Form;

/** The settings of a fit, with the rare ones folded away. */
final class ModelForm {
  private static final List<Choice> SCHEMES =
      List.of(
          new Choice(Scheme.TRAPEZOID.id(), "Trapezoid"),
          new Choice(Scheme.EULER.id(), "Euler"),
          new Choice(Scheme.EULER_NEXT.id(), "Euler, next inflow"),
          new Choice(Scheme.RK4.id(), "Runge–Kutta"));
  private static final List<Choice> FIRST_OUTFLOWS =
      List.of(
          new Choice(Initial.OBSERVED.id(), "As observed"),
          new Choice(Initial.INFLOW.id(), "The first inflow"),
          new Choice(Initial.STEADY.id(), "Steady"));

  private static final Choice CHOOSE = new Choice("--auto", "Choose for me");
  private static final List<Choice> LATERALS =
      List.of(
          CHOOSE,
          new Choice("none", "None"),
          new Choice("share", "Share of the inflow"),
          new Choice("steady", "Steady"),
          new Choice("both", "Share and steady"));

  private ModelForm() {}

  static void fill(Form<FloodStudy> form, Session<FloodStudy> session) {
    Extensions extensions = session.extensions();
    List<Extension> models = new ArrayList<>(List.of(CHOOSE));
    models.addAll(extensions.all(StorageLaw.class));
    models.addAll(ChannelModel.ALL);
    models.add(new Choice(ModelOptions.ALL, "Compare them all"));
    form.heading("Routing");
    form.choice(
        "Model",
        models,
        study -> law(model(study)),
        inModel(
            (model, id) ->
                id.equals(CHOOSE.id()) ? model.choosing(Setting.LAW) : model.withModel(id)));
    form.note(
        study ->
            models.stream()
                .filter(one -> one.id().equals(law(model(study))))
                .findFirst()
                .map(Extension::description)
                .orElse(""));
    form.text(
            "Subreaches",
            "a number, or auto",
            study -> subreaches(model(study)),
            inModel((model, text) -> model.withSubreaches(Typed.subreaches(text))))
        .setToolTipText("Equal reaches in series: a number, or auto");
    form.choice(
            "Lateral flow",
            LATERALS,
            study -> lateral(model(study)),
            inModel(ModelForm::withLateral))
        .setToolTipText("Water that joins or leaves along the reach");
    form.when(study -> study.floods().size() > 1)
        .check(
            "Fit each flood alone",
            study -> study.settings().each(),
            inSettings(FitSettings::withEach));
    new ChannelForm(form, session);
    fillRare(form.fold("More options"), extensions);
  }

  private static void fillRare(Form<FloodStudy> form, Extensions extensions) {
    form.choice(
        "Scheme",
        SCHEMES,
        study -> model(study).scheme().id(),
        inModel((model, id) -> model.withScheme(Typed.scheme(id))));
    form.choice(
        "Objective",
        extensions.all(Objective.class),
        study -> study.settings().objective(),
        inSettings(FitSettings::withObjective));
    form.choice(
        "First outflow",
        FIRST_OUTFLOWS,
        study -> model(study).initial().id(),
        inModel((model, id) -> model.withInitial(Typed.initial(id))));
    form.text(
        "Bounds",
        "as in x=0:0.5, m=1:3",
        study -> pairs(limits(study).bounds(), b -> digits(b.low()) + ":" + digits(b.high())),
        inLimits((c, text) -> new Constraints(Typed.bounds(text), c.fixed(), c.start())));
    form.text(
        "Fix",
        "as in m=1.5",
        study -> pairs(limits(study).fixed(), ModelForm::digits),
        inLimits((c, text) -> new Constraints(c.bounds(), Typed.values(text), c.start())));
    form.text(
        "Start",
        "not needed",
        study -> pairs(limits(study).start(), ModelForm::digits),
        inLimits((c, text) -> new Constraints(c.bounds(), c.fixed(), Typed.values(text))));
    form.choice(
        "Method",
        extensions.all(Method.class),
        study -> study.settings().method(),
        inSettings(FitSettings::withMethod));
  }

  private static ModelOptions model(FloodStudy study) {
    return study.settings().model();
  }

  private static Constraints limits(FloodStudy study) {
    return model(study).constraints();
  }

  static <V> BiFunction<FloodStudy, V, FloodStudy> inSettings(
      BiFunction<FitSettings, V, FitSettings> setter) {
    return (study, value) -> study.withSettings(setter.apply(study.settings(), value));
  }

  private static <V> BiFunction<FloodStudy, V, FloodStudy> inModel(
      BiFunction<ModelOptions, V, ModelOptions> setter) {
    return (study, value) -> study.withModel(setter.apply(model(study), value));
  }

  private static BiFunction<FloodStudy, String, FloodStudy> inLimits(
      BiFunction<Constraints, String, Constraints> setter) {
    return inModel((model, text) -> model.withConstraints(setter.apply(model.constraints(), text)));
  }

  private static String law(ModelOptions model) {
    return model.chooses(Setting.LAW) ? CHOOSE.id() : model.model();
  }

  private static String lateral(ModelOptions model) {
    return model.chooses(Setting.LATERAL)
        ? CHOOSE.id()
        : ModelChoice.lateral(model.lateral(), model.steadyLateral());
  }

  private static ModelOptions withLateral(ModelOptions model, String id) {
    boolean both = id.equals("both");
    return id.equals(CHOOSE.id())
        ? model.choosing(Setting.LATERAL)
        : model.withLateral(both || id.equals("share"), both || id.equals("steady"));
  }

  private static String subreaches(ModelOptions model) {
    return model.chooses(Setting.SUBREACHES) ? "auto" : String.valueOf(model.subreaches());
  }

  private static <V> String pairs(Map<String, V> values, Function<V, String> text) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + text.apply(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String digits(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }
}
