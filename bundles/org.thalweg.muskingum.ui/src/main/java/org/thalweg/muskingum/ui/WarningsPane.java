package org.thalweg.muskingum.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;

/** Some warnings under a title, with a link under each that has a remedy. */
final class WarningsPane {
  private final Composite area;
  private final String title;
  private final Consumer<Remedy> apply;
  private List<Notice> shown = List.of();

  WarningsPane(Composite parent, String title, Consumer<Remedy> apply) {
    this.title = title;
    this.apply = apply;
    area = Look.panel(parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(area);
    Look.reveal(area, false);
  }

  void show(List<Notice> notices) {
    if (notices.equals(shown)) {
      return;
    }
    shown = notices;
    List.of(area.getChildren()).forEach(Control::dispose);
    Look.heading(area, title);
    Set<Remedy> offered = new HashSet<>();
    for (Notice notice : notices) {
      new Notices(area).show(List.of(notice.text()));
      Remedy remedy = notice.remedy();
      if (remedy != null && offered.add(remedy)) {
        Look.link(area, "Apply " + Wording.of(remedy.toString()), () -> apply.accept(remedy));
      }
    }
    Look.reveal(area, !notices.isEmpty());
    area.layout(true, true);
    Look.reflow(area);
  }
}
