package org.thalweg.muskingum.ui;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.muskingum.app.channel.ChannelOptions;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;

/** The fields of a channel. They are there once a model needs one, or one has been begun. */
final class ChannelForm {
  private final Session<FloodStudy> session;

  ChannelForm(Form<FloodStudy> whole, Session<FloodStudy> session) {
    this.session = session;
    Form<FloodStudy> form =
        whole.when(
            study -> channel(study).isGiven() || study.settings().model().form().isPresent());
    form.heading("Channel");
    field(form, "Length", ChannelOptions.LENGTH, "12 km, or 8 mi");
    field(form, "Slope", ChannelOptions.SLOPE, "0.0005, or 0.5 m/km");
    field(form, "Roughness", ChannelOptions.ROUGHNESS, "Manning's n, as 0.035");

    Form<FloodStudy> trapezoid = form.when(study -> channel(study).points().isEmpty());
    field(trapezoid, "Bed width", ChannelOptions.WIDTH, "50 m, or 160 ft");
    field(trapezoid, "Side slope", ChannelOptions.SIDE_SLOPE, "run for a rise of 1");
    trapezoid.check(
        "Fit the width too",
        study -> channel(study).fitsWidth(),
        in(ChannelOptions::withFitsWidth));
    Composite load = trapezoid.area(1);
    Look.link(load, "Use surveyed points…", () -> load(load))
        .setToolTipText("A table headed station (m) and elevation (m), and perhaps roughness");

    Form<FloodStudy> survey = form.when(study -> !channel(study).points().isEmpty());
    survey.note(study -> "A section of " + channel(study).points().size() + " surveyed points.");
    field(survey, "Left bank", ChannelOptions.LEFT_BANK, "its station, as 40 m");
    field(survey, "Right bank", ChannelOptions.RIGHT_BANK, "its station, as 90 m");
    field(survey, "Left plain", ChannelOptions.LEFT_ROUGHNESS, "its roughness");
    field(survey, "Right plain", ChannelOptions.RIGHT_ROUGHNESS, "its roughness");
    Look.link(survey.area(1), "Use a trapezoid", () -> edit(ChannelOptions::withoutSection));

    field(
        form.when(
            study -> study.settings().model().form().equals(Optional.of(ChannelLaw.Form.CUNGE))),
        "Reference flow",
        ChannelOptions.REFERENCE_FLOW,
        "midway up");
    field(form, "Inner step", ChannelOptions.INNER_STEP, "chosen, or 15 min");
  }

  private static ChannelOptions channel(FloodStudy study) {
    return study.settings().model().channel();
  }

  private static <V> BiFunction<FloodStudy, V, FloodStudy> in(
      BiFunction<ChannelOptions, V, ChannelOptions> setter) {
    return (study, value) ->
        study.withModel(study.settings().model().withChannel(setter.apply(channel(study), value)));
  }

  private static void field(Form<FloodStudy> form, String label, String name, String hint) {
    form.text(
        label,
        hint,
        study -> channel(study).get(name),
        in((channel, text) -> channel.with(name, text)));
  }

  private void load(Composite owner) {
    ChannelOptions now = channel(session.study());
    FileChooser.toOpen(owner.getShell(), "Open Section").stream()
        .findFirst()
        .ifPresent(
            file ->
                session.run(
                    "Reading", progress -> now.withSection(file), read -> edit(old -> read)));
  }

  private void edit(UnaryOperator<ChannelOptions> change) {
    session.edit(
        "Section",
        study ->
            study.withModel(study.settings().model().withChannel(change.apply(channel(study)))));
  }
}
