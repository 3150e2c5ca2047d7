package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.leastsquares.Solution;

/** The use case: fits a curve, then judges the fit. */
public final class FitCurve {
  private FitCurve() {}

  /** Returns the fit or, once cancelled, the best so far. */
  public static CurveOutcome run(CurveProblem problem, Progress progress) {
    long began = System.nanoTime();
    var fitter = new CurveFitter(problem, progress);
    Solution end = fitter.fit();
    Status status = progress.cancelled() ? Status.CANCELLED : end.status();
    var curve = FittedCurve.of(problem, end, PreciseSquares.at(problem, end));

    List<Warning> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(fitter.warnings());
    warnings.addAll(ParameterChecks.of(curve, status));
    warnings.addAll(ResidualChecks.of(curve));
    Observations rows = problem.observations();
    return new CurveOutcome(
        status.id(),
        curve.estimates(),
        curve.correlations(),
        curve.ssq(),
        curve.scatter(),
        1 - curve.ssq() / rows.spread(),
        rows.size(),
        problem.data().size() - rows.size(),
        curve.freedom(),
        fitter.evaluations(),
        (System.nanoTime() - began) / 1e9,
        Warning.problemsFirst(warnings));
  }
}
