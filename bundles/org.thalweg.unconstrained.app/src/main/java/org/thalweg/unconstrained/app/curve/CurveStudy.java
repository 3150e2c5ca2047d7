package org.thalweg.unconstrained.app.curve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Progress;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import org.thalweg.unconstrained.app.curve.fit.FitCurve;
import org.thalweg.unconstrained.app.curve.report.CurveReport;

/**
 * What the curve editor saves.
 *
 * @param outcome of just these data and settings, if they have been fitted
 */
public record CurveStudy(CurveData data, CurveSettings settings, @Nullable CurveOutcome outcome) {
  /** Refuses a file that lacks a part. */
  public CurveStudy {
    Objects.requireNonNull(data);
    Objects.requireNonNull(settings);
  }

  public CurveStudy withData(CurveData other) {
    return new CurveStudy(other, settings, null);
  }

  public CurveStudy withSettings(CurveSettings other) {
    return other.equals(settings) ? this : new CurveStudy(data, other, null);
  }

  /** Fits the curve afresh. */
  public CurveReport fit(Progress progress) {
    var problem = new CurveProblem(data, settings);
    return new CurveReport(problem, FitCurve.run(problem, progress));
  }
}
