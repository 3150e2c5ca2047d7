package org.thalweg.muskingum.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.SavedFit;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Preview;

/** The ways to route without calibrating: parameters set by hand, or read from an earlier fit. */
final class KnownParameters {
  private final Session<FloodStudy> session;
  private final Composite links;

  KnownParameters(Composite parent, Session<FloodStudy> session) {
    this.session = session;
    links = Look.panel(parent, 1);
    Look.link(links, "Set them by hand", this::setByHand);
    Look.link(links, "Load a result…", this::load).setToolTipText("A fit exported as JSON");
  }

  Control control() {
    return links;
  }

  private void setByHand() {
    FloodStudy study = session.study();
    adopt(() -> typical(study));
  }

  private void load() {
    FileChooser.toOpen(links.getShell(), "Load Parameters").stream()
        .findFirst()
        .ifPresent(file -> adopt(() -> SavedFit.read(file, null).parameters()));
  }

  private void adopt(Supplier<ParameterSet> source) {
    new Preview(links, fault -> session.complain(Wording.of(fault)))
        .request(source, found -> session.edit("Set Parameters", study -> study.withTrial(found)));
  }

  /** Returns the chosen model's typical values, under which K is a travel time of two steps. */
  private ParameterSet typical(FloodStudy study) {
    if (study.settings().model().form().isPresent()) {
      return study.settings().model().channelParameters();
    }
    Model model = study.settings().model().models(session.extensions(), List.of()).get(0);
    double[] hours = study.floods().get(0).data().hours();
    Map<String, Double> values = new LinkedHashMap<>();
    model.parameters().forEach(parameter -> values.put(parameter.name(), parameter.typical()));
    values.put("K", hours.length < 2 ? 1 : 2 * (hours[1] - hours[0]));
    return new ParameterSet(
        model.law().id(), model.scheme(), model.subreaches(), model.initial(), values, "");
  }
}
