package org.thalweg.network.app.study;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Method;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.network.Feed;
import org.thalweg.network.app.calibrate.CalibrateNetwork;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RouteNetwork;
import org.thalweg.reports.Report;
import org.thalweg.studies.StudyKind;

/** Does a network study's work. */
@Component(service = StudyKind.class)
public final class NetworkStudyKind implements StudyKind<NetworkStudy> {
  /** The id in a study's file. */
  public static final String ID = "network";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "River network";
  }

  @Override
  public Class<NetworkStudy> type() {
    return NetworkStudy.class;
  }

  /** A model in the table may be a slip of the keyboard, so only those that were routed count. */
  @Override
  public List<Need> needs(NetworkStudy study) {
    List<Need> needs = new ArrayList<>(List.of(new Need(Method.class, study.settings().method())));
    NetworkResult result = study.result();
    if (result != null) {
      result.reaches().stream()
          .filter(reach -> reach.parameter("K").isPresent())
          .map(ReachResult::model)
          .forEach(id -> needs.add(new Need(StorageLaw.class, id)));
    }
    return needs;
  }

  /** Routes if that is what was done last, and else calibrates. */
  @Override
  public Report run(NetworkStudy study, Extensions extensions, Progress progress) {
    NetworkResult last = study.result();
    return new NetworkReport(
        last != null && last.search() == null
            ? route(study, extensions)
            : calibrate(study, extensions, progress),
        extensions);
  }

  /** Routes the table's values from the headwaters down, as the command does. */
  public static NetworkResult route(NetworkStudy study, Extensions extensions) {
    return RouteNetwork.run(study.table(), study.flows(), Feed.ROUTED, extensions);
  }

  /** Calibrates with the study's settings. */
  public static NetworkResult calibrate(
      NetworkStudy study, Extensions extensions, Progress progress) {
    return CalibrateNetwork.run(
        study.table(), study.flows(), study.validation(), study.settings(), extensions, progress);
  }
}
