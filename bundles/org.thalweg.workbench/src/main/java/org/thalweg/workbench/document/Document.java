package org.thalweg.workbench.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Extensions;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.studies.StudyKind;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.EditorKind;
import org.thalweg.workbench.help.Help;
import org.thalweg.workbench.user.Draft;
import org.thalweg.workbench.user.Folders;
import org.thalweg.workbench.user.Preferences;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Look;

/** A study in its editor, with everything that the window's commands do to it. */
public final class Document<S> {
  /** What a document needs from the window. */
  public record Surroundings(
      Composite parent, Extensions extensions, Faults faults, Runnable changed, Runnable close) {}

  private final StudyKind<S> kind;
  private final String kindName;
  private final String manualPage;
  private final Surroundings window;
  private final OpenSession<S> session;
  private final Editor editor;
  private final Autosave autosave;
  private @Nullable Path file;
  private long fileMillis;

  /**
   * Builds the editor.
   *
   * @param file the study's own file, or the one that it is imported from, or null
   */
  public Document(
      Surroundings window,
      EditorKind<S> editors,
      Study<S> study,
      @Nullable Path file,
      Draft draft) {
    this.window = window;
    this.file = file;
    fileMillis = file == null ? 0 : file.toFile().lastModified();
    kind = study.kind();
    kindName = editors.name();
    manualPage = editors.manualPage();
    Help.setPage(window.parent(), manualPage);
    session =
        new OpenSession<>(
            window.parent(), study.content(), window.extensions(), window.faults(), window.close());
    editor = editors.create(session.body(), session);
    autosave = new Autosave(draft, window.parent().getDisplay(), this::warnOfNoRecovery);
    session.watch(changed -> window.changed().run());
    session.watchBusy(busy -> window.changed().run());
    window.parent().addListener(SWT.Dispose, event -> session.cancel());
    warnOfMissingExtensions(study);
  }

  /** Starts keeping a draft of unsaved work; recovered work counts as unsaved from the start. */
  public void begin(boolean recovered) {
    if (recovered) {
      session.history().markSaved(null);
      session.complain("This work was recovered after Thalweg ended early. Save it to keep it.");
    } else if (file != null && !StudyFile.isStudy(file)) {
      editor.importFile(file);
    }
    session.watch(changed -> updateDraft());
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns whether opening a file would give nothing new: a changed spreadsheet is read anew. */
  public boolean shows(Path other) {
    return other.equals(file)
        && (StudyFile.isStudy(other) || other.toFile().lastModified() == fileMillis);
  }

  /** Returns the name on its tab. */
  public String name() {
    return file == null ? kindName : String.valueOf(file.getFileName());
  }

  public String manualPage() {
    return manualPage;
  }

  public boolean isUnsaved() {
    return session.history().isUnsaved();
  }

  public boolean isBusy() {
    return session.isBusy();
  }

  public Optional<String> undoLabel() {
    return session.history().undoLabel();
  }

  public Optional<String> redoLabel() {
    return session.history().redoLabel();
  }

  public void undo() {
    session.history().undo();
    session.showStudy();
  }

  public void redo() {
    session.history().redo();
    session.showStudy();
  }

  public void run() {
    editor.run();
  }

  public void cancel() {
    session.cancel();
  }

  public void complain(String message) {
    session.complain(message);
  }

  /** Saves to the study's own file, or asks for one. Returns whether it was saved. */
  public boolean save() {
    Path own = file;
    if (own == null || !StudyFile.isStudy(own) || own.startsWith(Folders.samples())) {
      return saveAs();
    }
    boolean changed = Files.exists(own) && own.toFile().lastModified() != fileMillis;
    String question = name() + " has been changed by another program. Replace it?";
    return (!changed || ask("Save", question, "Replace", "Cancel") == 0) && write(own);
  }

  /** Asks for a file and saves to it. Returns whether it was saved. */
  public boolean saveAs() {
    var type = new FileChooser.Type("Thalweg study", StudyFile.EXTENSION);
    return FileChooser.toSave(shell(), "Save Study", stem(), List.of(type))
        .map(this::write)
        .orElse(false);
  }

  /** Asks about unsaved work, and returns whether the editor may then be closed. */
  public boolean mayClose() {
    if (!isUnsaved()) {
      return true;
    }
    int answer =
        ask("Unsaved Work", "Save the changes to " + name() + "?", "Save", "Don't Save", "Cancel");
    return answer == 1 || (answer == 0 && save());
  }

  /** Gives up the draft. Only a deliberate closing may do so. */
  public void close() {
    session.cancel();
    autosave.discard();
  }

  /** Asks for a file and writes the editor's result to it. */
  public void export() {
    Optional<Report> report = editor.report();
    if (report.isEmpty()) {
      session.complain("There is no result to export yet. Run the study first (F5).");
      return;
    }
    FileChooser.toSave(shell(), "Export", stem() + "-result", Export.typesOf(report.get()))
        .map(target -> new Export(report.get(), target, file().stream().toList()))
        .ifPresent(
            export ->
                session.runUnguarded(
                    "Exporting",
                    export::write,
                    written -> session.inform("Exported to " + written)));
  }

  /** The window stays alive while it waits, since the caller needs the answer. */
  private boolean write(Path target) {
    S content = session.study();
    session.inform("Saving…");
    var writing =
        CompletableFuture.runAsync(() -> StudyFile.write(new Study<>(kind, content), target));
    BusyIndicator.showWhile(writing);
    Optional<String> fault =
        writing
            .handle((none, failure) -> Optional.ofNullable(failure).map(window.faults()::explain))
            .join();
    if (window.parent().isDisposed()) {
      return fault.isEmpty();
    }
    session.complain(fault.orElse(""));
    session.inform(fault.isEmpty() ? "Saved to " + target : "Not saved.");
    if (fault.isEmpty()) {
      file = target;
      fileMillis = target.toFile().lastModified();
      session.history().markSaved(content);
      Preferences.addRecentFile(target);
      updateDraft();
      window.changed().run();
    }
    return fault.isEmpty();
  }

  private void updateDraft() {
    if (isUnsaved()) {
      autosave.keep(new Study<>(kind, session.study()), file == null ? "" : file.toString());
    } else {
      autosave.discard();
    }
  }

  private void warnOfMissingExtensions(Study<S> study) {
    String missing = String.join(" and the ", study.missing(window.extensions()));
    if (!missing.isEmpty()) {
      session.complain(
          ("This study needs the %s, which no installed plug-in supplies. Its data and results are"
                  + " whole. Put the plug-in into %s and start again, or choose another.")
              .formatted(missing, Folders.dropins()));
    }
  }

  private void warnOfNoRecovery() {
    if (!window.parent().isDisposed()) {
      session.inform("Cannot keep a recovery copy in " + Folders.recovery() + ". Save often.");
    }
  }

  private int ask(String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell(), title, Look.literal(question), SWT.NONE, answers);
  }

  private String stem() {
    return name().replaceFirst("\\.[^.]*$", "");
  }

  private Shell shell() {
    return window.parent().getShell();
  }
}
