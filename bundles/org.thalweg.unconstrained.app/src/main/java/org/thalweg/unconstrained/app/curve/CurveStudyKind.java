package org.thalweg.unconstrained.app.curve;

import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;
import org.thalweg.studies.StudyKind;

/** Lets a fitted curve be saved with its data, and repeated by {@code thalweg run}. */
@Component(service = StudyKind.class)
public final class CurveStudyKind implements StudyKind<CurveStudy> {
  public static final String ID = "curve";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Curve";
  }

  @Override
  public Class<CurveStudy> type() {
    return CurveStudy.class;
  }

  @Override
  public Report run(CurveStudy study, Extensions extensions, Progress progress) {
    return study.fit(progress);
  }
}
