package org.thalweg.unconstrained.ui;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.thalweg.unconstrained.app.SolverChoice;
import org.thalweg.unconstrained.app.minimize.MinimizeRequest;
import org.thalweg.unconstrained.app.minimize.MinimizeStudy;
import org.thalweg.unconstrained.app.minimize.MinimizeStudyKind;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.Session;

/** Offers the problem editor to the window. */
@Component(service = EditorKind.class)
public final class ProblemEditorKind implements EditorKind<MinimizeStudy> {
  @Override
  public String id() {
    return MinimizeStudyKind.ID;
  }

  @Override
  public String name() {
    return "Problem";
  }

  @Override
  public String description() {
    return "Minimise a test function or your own formula.";
  }

  @Override
  public MinimizeStudy blank() {
    return new MinimizeStudy(
        new MinimizeRequest(FunctionForm.EXAMPLE, SolverChoice.of(List.of("default"))), null);
  }

  @Override
  public String manualPage() {
    return "workbench-minimisation.md#the-problem-editor";
  }

  @Override
  public Editor create(Composite parent, Session<MinimizeStudy> session) {
    return new ProblemEditor(parent, session);
  }
}
