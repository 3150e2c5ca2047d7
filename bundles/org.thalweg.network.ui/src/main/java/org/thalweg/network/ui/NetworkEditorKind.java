package org.thalweg.network.ui;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.app.study.NetworkStudyKind;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.Session;

/** Offers the network editor to the window. */
@Component(service = EditorKind.class)
public final class NetworkEditorKind implements EditorKind<NetworkStudy> {
  @Override
  public String id() {
    return NetworkStudyKind.ID;
  }

  @Override
  public String name() {
    return "River network";
  }

  @Override
  public String description() {
    return "Route and fit a whole basin, from a table or from HEC-HMS.";
  }

  @Override
  public NetworkStudy blank() {
    return NetworkStudy.BLANK;
  }

  @Override
  public Editor create(Composite parent, Session<NetworkStudy> session) {
    return new NetworkEditor(parent, session);
  }

  @Override
  public boolean imports(Path file) {
    return NetworkFile.recognises(file);
  }

  @Override
  public String manualPage() {
    return "networks.md#the-editor";
  }
}
