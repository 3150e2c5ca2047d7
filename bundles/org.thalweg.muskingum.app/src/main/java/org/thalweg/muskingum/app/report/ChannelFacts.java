package org.thalweg.muskingum.app.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.charts.Plot;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.channel.Channel;
import org.thalweg.muskingum.channel.Channel.NormalFlow;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.FloodScale;
import org.thalweg.muskingum.channel.Survey;
import org.thalweg.muskingum.channel.Trapezoid;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;

/** What a report says of a channel: its grid, its water at the peak, and its K and x. */
public final class ChannelFacts {
  private static final double FOOT = 0.3048;

  private final ParameterSet parameters;
  private final ChannelData data;
  private final ChannelLaw law;
  private final Channel channel;
  private final double stepHours;
  private final double baseFlow;
  private final double peakFlow;
  private final double referenceFlow;
  private final NormalFlow peak;

  private ChannelFacts(ParameterSet parameters, ChannelData data, List<ImportedFlood> floods) {
    this.parameters = parameters;
    this.data = data;
    Reach reach = parameters.channelReach();
    law = (ChannelLaw) reach.model().law();
    channel = law.channelAt(reach.values());
    FloodScale scale =
        FloodScale.of(floods.stream().map(Floods::routable).toList()).entering(reach);
    stepHours = scale.stepHours();
    baseFlow = scale.base();
    peakFlow = scale.peak();
    referenceFlow = law.governingFlow(scale.referenceFlow()) / law.flowUnit();
    peak = channel.at(law.flowUnit() * peakFlow);
  }

  /** Returns the facts under some floods, if the parameters are those of a channel. */
  public static Optional<ChannelFacts> of(ParameterSet parameters, List<ImportedFlood> floods) {
    return Optional.ofNullable(parameters.channel())
        .map(data -> new ChannelFacts(parameters, data, floods));
  }

  private LinearReach equivalent(int cells) {
    return channel.equivalent(law.flowUnit() * referenceFlow, cells);
  }

  /** Returns the same delay and spread in the most subreaches whose x is not negative. */
  private LinearReach forOtherPrograms() {
    double most =
        channel.lengthMetres() / channel.at(law.flowUnit() * referenceFlow).diffusionLength();
    return equivalent((int) Math.max(1, Math.min(parameters.subreaches(), most)));
  }

  /** Returns a sentence on each subject, by its label. */
  public Map<String, String> sentences() {
    int parts = law.innerSteps(stepHours);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "Channel",
        "%s at a slope of %s; %s."
            .formatted(distance(channel.lengthMetres()), Text.number(channel.slope(), 4), shape()));
    lines.put(
        "Grid",
        "%s of %s, and %s."
            .formatted(
                Text.count(parameters.subreaches(), "cell"),
                distance(channel.lengthMetres() / parameters.subreaches()),
                parts == 1
                    ? "the record's own step"
                    : parts
                        + " inner steps of "
                        + time(stepHours / parts)
                        + " in each of the record's"));
    lines.put(
        "At peak",
        "%s flows %s deep and %s wide, at %s/s; the wave travels at %s/s."
            .formatted(
                flow(peakFlow),
                length(peak.depth()),
                length(peak.topWidth()),
                length(peak.velocity()),
                length(peak.celerity())));
    LinearReach own = equivalent(parameters.subreaches());
    LinearReach fewer = forOtherPrograms();
    lines.put(
        "K and x",
        "At %s, K is %s h and x is %s, in %s.%s"
            .formatted(
                flow(referenceFlow),
                Text.number(own.travelHours(), 4),
                Text.number(own.weight(), 3),
                subreaches(own),
                fewer.subreaches() == own.subreaches() || fewer.weight() < 0
                    ? ""
                    : " With x %s in %s, a wave is spread as much."
                        .formatted(Text.number(fewer.weight(), 3), subreaches(fewer))));
    return lines;
  }

  private static String subreaches(LinearReach reach) {
    return reach.subreaches() + (reach.subreaches() == 1 ? " subreach" : " subreaches");
  }

  private String shape() {
    if (channel.section() instanceof Trapezoid shape) {
      String sides = "sides of " + Text.number(shape.sideSlope(), 4) + "H:1V";
      return shape.width() == 0
          ? "a triangle with " + sides
          : shape.sideSlope() == 0
              ? "a rectangle " + length(shape.width()) + " wide"
              : "a trapezoid with a bed " + length(shape.width()) + " wide and " + sides;
    }
    Survey survey = Objects.requireNonNull(data.survey());
    String points = "a section of " + survey.points().size() + " points";
    return Double.isNaN(survey.leftBank())
        ? points
        : "%s, with banks at %s and %s and a roughness of %s and %s beyond them"
            .formatted(
                points,
                length(survey.leftBank()),
                length(survey.rightBank()),
                Text.number(survey.leftRatio() * channel.roughness(), 3),
                Text.number(survey.rightRatio() * channel.roughness(), 3));
  }

  private String length(double metres) {
    return data.usUnits() ? Text.number(metres / FOOT, 4) + " ft" : Text.number(metres, 4) + " m";
  }

  private String distance(double metres) {
    double large = data.usUnits() ? 5280 * FOOT : 1000;
    return metres < large
        ? length(metres)
        : Text.number(metres / large, 4) + (data.usUnits() ? " mi" : " km");
  }

  private static String time(double hours) {
    return hours < 1 ? Text.number(60 * hours, 3) + " min" : Text.number(hours, 3) + " h";
  }

  private String flow(double value) {
    return Text.number(value, 5) + " " + parameters.unit();
  }

  /** Returns the sentences as lines of a summary. */
  public String text() {
    return sentences().entrySet().stream()
        .map(line -> Text.paragraph("%-9s".formatted(line.getKey()), line.getValue()))
        .collect(Collectors.joining("\n"));
  }

  /** Adds the keys {@code grid}, {@code atPeak} and {@code equivalent}. */
  public void putInto(Map<String, Object> json) {
    json.put(
        "grid",
        ReachJson.object(
            "cells", parameters.subreaches(),
            "cellMetres", channel.lengthMetres() / parameters.subreaches(),
            "innerSteps", law.innerSteps(stepHours)));
    json.put(
        "atPeak",
        ReachJson.object(
            "flow", peakFlow,
            "depthMetres", peak.depth(),
            "topWidthMetres", peak.topWidth(),
            "velocityMetresPerSecond", peak.velocity(),
            "celerityMetresPerSecond", peak.celerity(),
            "froude", peak.froude()));
    Map<String, Object> equivalent = json(equivalent(parameters.subreaches()));
    equivalent.put("atFlow", referenceFlow);
    equivalent.put("inFewerSubreaches", json(forOtherPrograms()));
    json.put("equivalent", equivalent);
  }

  private static Map<String, Object> json(LinearReach reach) {
    return ReachJson.object(
        "K", reach.travelHours(), "x", reach.weight(), "subreaches", reach.subreaches());
  }

  /** Adds the sentences to a sheet. */
  public void addTo(Sheet sheet) {
    sheet.heading("Channel");
    sentences().forEach((label, text) -> sheet.note(label + ": " + text));
  }

  /** Returns the section, with the water at the peak and at the base. */
  public Plot section() {
    return new SectionPlot(
            channel.section(), data.usUnits() ? "ft" : "m", data.usUnits() ? FOOT : 1)
        .of(
            "Peak, " + flow(peakFlow),
            peak.depth(),
            "Base, " + flow(baseFlow),
            channel.at(law.flowUnit() * baseFlow).depth())
        .withSubtitle(
            "At normal depth, with a roughness of " + Text.number(channel.roughness(), 3));
  }
}
