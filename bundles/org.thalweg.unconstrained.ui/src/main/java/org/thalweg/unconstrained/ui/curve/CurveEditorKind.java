package org.thalweg.unconstrained.ui.curve;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.thalweg.unconstrained.app.curve.CurveStudy;
import org.thalweg.unconstrained.app.curve.CurveStudyKind;
import org.thalweg.unconstrained.app.curve.data.Column;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.Session;

/** Offers the curve editor to the window. */
@Component(service = EditorKind.class)
public final class CurveEditorKind implements EditorKind<CurveStudy> {
  @Override
  public String id() {
    return CurveStudyKind.ID;
  }

  @Override
  public String name() {
    return "Curve";
  }

  @Override
  public String description() {
    return "Fit a formula, such as a rating curve, to a table.";
  }

  @Override
  public String manualPage() {
    return "curves.md#the-editor";
  }

  @Override
  public CurveStudy blank() {
    List<Column> columns =
        List.of(new Column("x", "x", new double[0]), new Column("y", "y", new double[0]));
    return new CurveStudy(
        CurveData.of("the table", columns), CurveSettings.of("y = a + b*x"), null);
  }

  @Override
  public Editor create(Composite parent, Session<CurveStudy> session) {
    return new CurveEditor(parent, session);
  }
}
