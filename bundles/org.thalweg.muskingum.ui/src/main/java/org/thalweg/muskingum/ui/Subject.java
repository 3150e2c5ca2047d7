package org.thalweg.muskingum.ui;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteOutcome;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.study.FloodStudyKind;
import org.thalweg.muskingum.app.study.StudyFlood;

/** What the editor is showing: one flood of a study, and one of its fits if it has any. */
record Subject(FloodStudy study, int floodIndex, @Nullable Fit fit) {
  StudyFlood flood() {
    return study.floods().get(floodIndex);
  }

  /** Returns the parameters set by hand, or else the fitted ones. */
  Optional<ParameterSet> parameters() {
    return Optional.ofNullable(study.trial())
        .or(() -> Optional.ofNullable(fit).map(one -> one.model().parameters()));
  }

  /** Returns the fit, unless parameters set by hand stand in for it. */
  Optional<Fit> fitInForce() {
    return Optional.ofNullable(study.trial() == null ? fit : null);
  }

  RouteOutcome route(ParameterSet parameters, Extensions extensions) {
    List<ImportedFlood> fitted = fit == null ? List.of() : fit.run().request().floods();
    return Route.run(FloodStudyKind.routing(flood().used(), parameters, fitted), extensions);
  }
}
