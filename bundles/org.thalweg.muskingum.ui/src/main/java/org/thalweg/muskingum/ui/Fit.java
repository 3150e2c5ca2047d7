package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.calibrate.ModelFit;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.study.FloodStudy;

/**
 * One model of one run.
 *
 * @param number the run's, from 1
 */
record Fit(int number, CalibrationOutcome run, ModelFit model) {
  static Fit bestOf(FloodStudy study, int index) {
    CalibrationOutcome run = study.runs().get(index);
    return new Fit(index + 1, run, run.best());
  }

  /** Returns every fit of a study, the latest run first. */
  static List<Fit> allOf(FloodStudy study) {
    List<Fit> fits = new ArrayList<>();
    for (int number = study.runs().size(); number > 0; number--) {
      CalibrationOutcome run = study.runs().get(number - 1);
      for (ModelFit model : run.fits()) {
        fits.add(new Fit(number, run, model));
      }
    }
    return fits;
  }

  String floodNames() {
    return run.request().floods().stream()
        .map(ImportedFlood::name)
        .collect(Collectors.joining(", "));
  }

  /** Returns where this run holds a flood with the same numbers, or -1. */
  int placeOf(ImportedFlood flood) {
    List<ImportedFlood> all = run.request().allFloods();
    for (int place = 0; place < all.size(); place++) {
      if (FloodStudy.same(List.of(flood), List.of(all.get(place)))) {
        return place;
      }
    }
    return -1;
  }
}
