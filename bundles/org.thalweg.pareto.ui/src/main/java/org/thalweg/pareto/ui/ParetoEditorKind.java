package org.thalweg.pareto.ui;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.thalweg.pareto.app.front.ParetoRequest;
import org.thalweg.pareto.app.front.ParetoStudy;
import org.thalweg.pareto.app.front.ParetoStudyKind;
import org.thalweg.pareto.app.front.SearchChoice;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.Session;

/** Offers the Pareto editor to the window. */
@Component(service = EditorKind.class)
public final class ParetoEditorKind implements EditorKind<ParetoStudy> {
  @Override
  public String id() {
    return ParetoStudyKind.ID;
  }

  @Override
  public String name() {
    return "Pareto front";
  }

  @Override
  public String description() {
    return "Find the best compromises between two criteria.";
  }

  @Override
  public ParetoStudy blank() {
    return new ParetoStudy(new ParetoRequest(ProblemForm.EXAMPLE, SearchChoice.USUAL), null);
  }

  @Override
  public String manualPage() {
    return "pareto.md#the-editor";
  }

  @Override
  public Editor create(Composite parent, Session<ParetoStudy> session) {
    return new ParetoEditor(parent, session);
  }
}
