package org.thalweg.muskingum.app.channel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.channel.Channel;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.ChannelLaw.Form;
import org.thalweg.muskingum.channel.FloodScale;
import org.thalweg.muskingum.channel.Grid;
import org.thalweg.muskingum.channel.Survey;
import org.thalweg.muskingum.channel.SurveyedSection;
import org.thalweg.muskingum.channel.Trapezoid;

/**
 * A channel as plain data, but for its roughness, which is a parameter. The components are keys of
 * saved fits and studies.
 *
 * @param widthMetres NaN, like the side slope, if there is a survey
 * @param referenceFlow in the unit of the flows; NaN until it is chosen
 * @param innerStepHours NaN until it is chosen, or if steps are not split
 * @param usUnits whether it is reported in feet and miles
 */
public record ChannelData(
    double lengthMetres,
    double slope,
    double widthMetres,
    double sideSlope,
    @Nullable Survey survey,
    double referenceFlow,
    double innerStepHours,
    boolean usUnits) {
  /** Returns the channel, or refuses it. */
  public Channel channel(double roughness) {
    return new Channel(
        lengthMetres,
        slope,
        roughness,
        survey == null ? new Trapezoid(widthMetres, sideSlope) : new SurveyedSection(survey));
  }

  /**
   * Returns the law as it stands.
   *
   * @throws BadInputException if the channel is unsound, or the flows' unit is not known
   */
  public ChannelLaw law(Form form, double roughness, String unit, boolean fitsWidth) {
    return new ChannelLaw(
        form,
        channel(roughness),
        sizeOf(unit),
        referenceFlow,
        Double.isNaN(innerStepHours) ? Double.POSITIVE_INFINITY : innerStepHours,
        fitsWidth);
  }

  private static double sizeOf(String unit) {
    return FlowUnit.of(unit)
        .map(FlowUnit::cubicMetresPerSecond)
        .orElseThrow(
            () ->
                new BadInputException(
                    (unit.isEmpty()
                            ? "The flows have no unit"
                            : "The flow unit '" + unit + "' is not known")
                        + ", and a channel needs one. Give it with --unit m3/s or --unit cfs."));
  }

  /**
   * Returns the law for some floods, with what was left open chosen.
   *
   * @param choosesGrid false if the user gave the cells, whose steps are then split only on request
   */
  public ChannelLaw lawFor(
      Form form,
      double roughness,
      String unit,
      boolean fitsWidth,
      List<Flood> floods,
      boolean choosesGrid) {
    FloodScale scale = FloodScale.of(floods);
    double flow = Double.isNaN(referenceFlow) ? scale.referenceFlow() : referenceFlow;
    ChannelLaw law = with(flow, innerStepHours).law(form, roughness, unit, fitsWidth);
    return choosesGrid && Double.isNaN(innerStepHours)
        ? law.withInnerStep(Grid.choose(law, scale).innerStepHours())
        : law;
  }

  /** Returns this channel with the choices of a law that was made from it. */
  public ChannelData settledAs(ChannelLaw law) {
    return with(
        law.form() == Form.CUNGE ? law.referenceFlow() : Double.NaN,
        Double.isFinite(law.innerStepHours()) ? law.innerStepHours() : Double.NaN);
  }

  public ChannelData with(double flow, double stepHours) {
    return new ChannelData(
        lengthMetres, slope, widthMetres, sideSlope, survey, flow, stepHours, usUnits);
  }
}
