package org.thalweg.muskingum.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.app.calibrate.ModelFit;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.reports.Text;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Look;

/** The parameters, each with its interval and a slider that reroutes the flood. */
final class Sliders {
  private final Session<FloodStudy> session;
  private final Composite area;
  private final Map<String, Slider> sliders = new LinkedHashMap<>();
  private @Nullable ParameterSet shown;

  Sliders(Composite parent, Session<FloodStudy> session) {
    this.session = session;
    area = Look.panel(parent, Slider.COLUMNS);
    GridLayoutFactory.fillDefaults().numColumns(Slider.COLUMNS).spacing(8, 2).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    Look.reveal(area, false);
  }

  void show(Subject subject) {
    if (!subject.study().equals(session.study())) {
      return; // The hand has moved on, and newer findings are on their way.
    }
    shown = subject.parameters().orElse(null);
    Map<String, Double> values = shown == null ? Map.of() : shown.values();
    if (!values.keySet().equals(sliders.keySet())) {
      List.of(area.getChildren()).forEach(Control::dispose);
      sliders.clear();
      values.keySet().forEach(name -> sliders.put(name, new Slider(area, name, v -> set(name, v))));
      Look.reveal(area, !values.isEmpty());
      area.layout(true);
      Look.reflow(area);
    }
    Optional<ModelFit> fit = Optional.ofNullable(subject.fit()).map(Fit::model);
    boolean fitted = subject.fitInForce().isPresent();
    sliders.forEach(
        (name, slider) -> {
          Optional<Estimate> estimate =
              fit.filter(this::isOfShownModel).stream()
                  .flatMap(model -> model.estimates().stream())
                  .filter(one -> one.name().equals(name))
                  .findFirst();
          slider.show(values.getOrDefault(name, Double.NaN), fitted);
          slider.explain(
              estimate.map(one -> remark(one, fit.orElseThrow(), fitted)).orElse(""),
              estimate.map(Estimate::meaning).orElse(""));
        });
  }

  private boolean isOfShownModel(ModelFit fit) {
    return shown != null && fit.parameters().caption().equals(shown.caption());
  }

  private static String remark(Estimate estimate, ModelFit fit, boolean fitted) {
    if (!fitted) {
      return "fitted: " + Text.number(estimate.value(), 5);
    }
    String unit = fit.unitOf(estimate).isEmpty() ? "" : " " + fit.unitOf(estimate);
    if (estimate.isFixed() || Double.isNaN(estimate.interval().low())) {
      return (estimate.isFixed() ? "fixed" : "no interval") + (unit.isEmpty() ? "" : ";" + unit);
    }
    double width = estimate.interval().high() - estimate.interval().low();
    // Enough digits to tell the two ends apart.
    int digits =
        (int) Math.max(3, Math.min(7, 2.5 + Math.log10(Math.abs(estimate.value()) / width + 1)));
    return "95%%: %s to %s%s%s"
        .formatted(
            Text.number(estimate.interval().low(), digits),
            Text.number(estimate.interval().high(), digits),
            unit,
            estimate.isOnBound() ? ", on its bound" : "");
  }

  private void set(String name, double value) {
    if (shown != null) {
      ParameterSet trial = shown.with(name, value);
      shown = trial;
      session.adjust("Set " + name, study -> study.withTrial(trial));
    }
  }
}
