package org.thalweg.workbench.shell;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.dropins.Plugins;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.help.Help;
import org.thalweg.workbench.user.Preferences;
import org.thalweg.workbench.user.Screens;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;

/** The first tab: ways to begin, the samples, and the files last used. */
public final class WelcomePart {
  private static final int WIDTH = 960;

  private final Opener opener;
  private final Button open;
  private final Composite recent;
  private List<Path> recentShown = List.of();

  @Inject
  WelcomePart(Composite parent, Desk desk, Opener opener, Plugins plugins) {
    this.opener = opener;
    Composite page = Look.panel(Look.scrolling(parent, Look.PAPER), 1);
    GridLayoutFactory.fillDefaults().margins(16, 24).spacing(0, 28).applyTo(page);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, true)
        .hint(Screens.grown(WIDTH), SWT.DEFAULT)
        .applyTo(page);
    Masthead.in(page, "River routing parameters you can defend, from a spreadsheet.");
    open = invitation(page);
    Composite columns = Look.panel(page, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(40, 0).applyTo(columns);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(columns);
    Composite kinds = section(columns, "New study");
    GridDataFactory.fillDefaults()
        .hint(Screens.grown(WIDTH) * 3 / 10, SWT.DEFAULT)
        .applyTo(kinds.getParent());
    listKinds(kinds);
    Composite files = Look.panel(columns, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 24).applyTo(files);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(files);
    listSamples(section(files, "Samples"));
    recent = section(files, "Recent");
    listRecent();
    new Notices(page)
        .show(
            plugins.faulty().stream()
                .map(plugin -> "The plug-in " + plugin.id() + " was " + plugin.description())
                .toList());
    desk.watch(this::updateRecent);
  }

  @Focus
  void focus() {
    open.setFocus();
  }

  private Button invitation(Composite page) {
    Composite card = Look.panel(page, 2);
    card.setBackground(Look.PANEL);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(20, 18).spacing(20, 0).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    Button button = Look.button(card, "Open a File…", opener::chooseAndOpen);
    Look.emphasise(button);
    GridDataFactory.swtDefaults().hint(Screens.grown(180), SWT.DEFAULT).applyTo(button);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .applyTo(
            Look.paragraph(
                card,
                "Open a spreadsheet, a gauge file or a saved study, or drop one on this window.",
                Look.INK));
    return button;
  }

  private static Composite section(Composite parent, String heading) {
    Composite section = Look.panel(parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Look.heading(section, heading).setFont(Look.bold(1));
    Look.rule(section, SWT.HORIZONTAL);
    Composite entries = Look.panel(section, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(entries);
    return entries;
  }

  private void listKinds(Composite column) {
    for (EditorKind<?> kind : opener.kinds()) {
      Composite entry = Look.panel(column, 1);
      GridLayoutFactory.fillDefaults().spacing(0, 1).extendedMargins(0, 0, 0, 6).applyTo(entry);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(entry);
      Look.link(entry, kind.name(), () -> opener.create(kind));
      Look.paragraph(entry, kind.description(), Look.MUTED);
    }
  }

  private void listSamples(Composite rows) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 6).applyTo(rows);
    Help.samples()
        .forEach(
            (file, shows) -> {
              if (Files.isRegularFile(file)) {
                String caption =
                    shows.substring(0, 1).toUpperCase(Locale.ROOT) + shows.substring(1);
                GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .applyTo(Look.link(rows, caption, () -> opener.open(file)));
                Look.label(rows, String.valueOf(file.getFileName())).setForeground(Look.MUTED);
              }
            });
  }

  private void updateRecent() {
    if (recent.isVisible() && !Preferences.recentFiles().equals(recentShown)) {
      List.of(recent.getChildren()).forEach(Control::dispose);
      listRecent();
      recent.layout();
      Look.reflow(recent);
    }
  }

  private void listRecent() {
    recentShown = Preferences.recentFiles();
    recentShown.forEach(file -> link(recent, file));
    if (recentShown.isEmpty()) {
      Look.paragraph(recent, "The files you open will be listed here.", Look.MUTED);
    }
  }

  private void link(Composite column, Path file) {
    Look.wide(Look.link(column, String.valueOf(file.getFileName()), () -> opener.open(file)))
        .setToolTipText(Look.literal(file.toString()));
  }
}
