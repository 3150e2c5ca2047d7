package org.thalweg.muskingum.channel;

import java.util.Arrays;

/**
 * A section from surveyed points. Its celerity would jump at every point, and collapse at the top
 * of the banks, so ln A and ln B are smoothed along ln q. That leaves a power law as it is.
 */
public final class SurveyedSection implements Section {
  /** The standard deviation of the smoothing: 8% of the flow. */
  private static final double SMOOTHING = 0.08;

  private static final double SPACING = SMOOTHING / 2;
  private static final int SPREAD = 14;

  /** Depths are tabulated from a thousandth of the full depth to 20 times it, this far apart. */
  private static final double RATIO = 1.005;

  private static final int LEVELS = (int) (Math.log(20 / 1e-3) / Math.log(RATIO));

  private final Survey survey;
  private final double fullDepth;
  private final double lowest;
  private final double[] logQ;
  private final double[] logDepth = new double[LEVELS];
  private final double[] logArea = new double[LEVELS];
  private final double[] logWidth = new double[LEVELS];

  /** Tabulates a survey. */
  public SurveyedSection(Survey survey) {
    this.survey = survey;
    var conveyance = new Conveyance(survey);
    fullDepth = conveyance.fullDepth();
    lowest = conveyance.lowest();
    double[] logs = new double[LEVELS];
    int count = 0;
    for (int i = 0; i < LEVELS; i++) {
      double depth = 1e-3 * fullDepth * Math.pow(RATIO, i);
      Conveyance.Level level = conveyance.at(depth);
      // A bench within the banks can lower q for a while. The flow is taken to rise all the same.
      if (level.q() > 0 && (count == 0 || Math.log(level.q()) > logs[count - 1] + 1e-3)) {
        logs[count] = Math.log(level.q());
        logDepth[count] = Math.log(depth);
        logArea[count] = Math.log(level.area());
        logWidth[count++] = Math.log(level.topWidth());
      }
    }
    logQ = Arrays.copyOf(logs, count);
  }

  @Override
  public Wetted at(double q) {
    double log = Math.log(q);
    double centre = interpolate(logArea, log);
    double weights = 0;
    double area = 0;
    double slope = 0;
    double width = 0;
    long nearest = Math.round(log / SPACING);
    for (long node = nearest - SPREAD; node <= nearest + SPREAD; node++) {
      double at = (double) node * SPACING;
      double offset = (at - log) / SMOOTHING;
      double weight = Math.exp(-offset * offset / 2);
      double rise = interpolate(logArea, at) - centre;
      weights += weight;
      area += weight * rise;
      slope += weight * rise * offset / SMOOTHING;
      width += weight * interpolate(logWidth, at);
    }
    double smooth = Math.exp(centre + area / weights);
    return new Wetted(
        Math.exp(interpolate(logDepth, log)),
        smooth,
        Math.exp(width / weights),
        smooth / q * slope / weights);
  }

  /** Goes on in a straight line past either end. */
  private double interpolate(double[] values, double log) {
    int found = Arrays.binarySearch(logQ, log);
    int i = Math.max(0, Math.min(logQ.length - 2, found < 0 ? -found - 2 : found));
    return values[i] + (values[i + 1] - values[i]) * (log - logQ[i]) / (logQ[i + 1] - logQ[i]);
  }

  @Override
  public double fullDepth() {
    return fullDepth;
  }

  @Override
  public double[][] outline(double depth) {
    return new double[][] {
      survey.points().stream().mapToDouble(Survey.Point::station).toArray(),
      survey.points().stream().mapToDouble(point -> point.elevation() - lowest).toArray()
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SurveyedSection section && survey.equals(section.survey);
  }

  @Override
  public int hashCode() {
    return survey.hashCode();
  }
}
