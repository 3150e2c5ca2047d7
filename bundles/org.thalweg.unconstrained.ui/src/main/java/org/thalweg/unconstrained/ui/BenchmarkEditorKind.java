package org.thalweg.unconstrained.ui;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.thalweg.unconstrained.app.benchmark.BenchmarkStudy;
import org.thalweg.unconstrained.app.benchmark.BenchmarkStudyKind;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.Session;

/** Offers the benchmark editor to the window. */
@Component(service = EditorKind.class)
public final class BenchmarkEditorKind implements EditorKind<BenchmarkStudy> {
  @Override
  public String id() {
    return BenchmarkStudyKind.ID;
  }

  @Override
  public String name() {
    return "Benchmark";
  }

  @Override
  public String description() {
    return "Compare methods on many problems, or repeat a paper's comparison.";
  }

  @Override
  public BenchmarkStudy blank() {
    return new BenchmarkStudy(BenchmarkEditor.requestFor(null), null);
  }

  @Override
  public String manualPage() {
    return "workbench-minimisation.md#the-benchmark-editor";
  }

  @Override
  public Editor create(Composite parent, Session<BenchmarkStudy> session) {
    return new BenchmarkEditor(parent, session);
  }
}
