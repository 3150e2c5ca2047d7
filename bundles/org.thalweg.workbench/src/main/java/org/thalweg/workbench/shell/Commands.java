package org.thalweg.workbench.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.thalweg.dropins.Plugins;
import org.thalweg.workbench.document.Document;
import org.thalweg.workbench.document.Faults;
import org.thalweg.workbench.help.Help;
import org.thalweg.workbench.help.Manual;

/** What each command of Application.e4xmi does, and when it may. */
final class Commands {
  /** A handler in the form that e4 calls. */
  static final class Handler {
    private final BooleanSupplier possible;
    private final Runnable action;

    Handler(BooleanSupplier possible, Runnable action) {
      this.possible = possible;
      this.action = action;
    }

    @CanExecute
    boolean canExecute() {
      return possible.getAsBoolean();
    }

    @Execute
    void execute() {
      action.run();
    }
  }

  private final EHandlerService handlers;
  private final Desk desk;
  private final Faults faults;

  Commands(EHandlerService handlers, Desk desk, Faults faults) {
    this.faults = faults;
    this.handlers = handlers;
    this.desk = desk;
  }

  void activate(Opener opener, Plugins plugins) {
    always("new", () -> opener.kinds().stream().findFirst().ifPresent(opener::create));
    always("open", opener::chooseAndOpen);
    always("quit", () -> desk.shell().close());
    always("welcome", () -> desk.activate(desk.tabs().get(0)));
    always("help", () -> help(desk.front().map(Document::manualPage).orElse(Manual.WINDOW_PAGE)));
    always("manual", () -> help("../README.md"));
    always("warnings", () -> help("warnings.md"));
    always("about", () -> new AboutDialog(desk.shell(), plugins.all()).open());
    always("copy", () -> pressInFocus('c', Text::copy));
    always("paste", () -> pressInFocus('v', Text::paste));
    add("close", () -> closable().isPresent(), () -> closable().ifPresent(desk::close));
    onFront("save", document -> true, Document::save);
    onFront("saveAs", document -> true, Document::saveAs);
    onFront("export", document -> !document.isBusy(), Document::export);
    onFront("undo", document -> document.undoLabel().isPresent(), Document::undo);
    onFront("redo", document -> document.redoLabel().isPresent(), Document::redo);
    onFront("run", document -> !document.isBusy(), Document::run);
    onFront("cancel", Document::isBusy, Document::cancel);
  }

  private void help(String page) {
    Help.open(desk.shell(), page);
  }

  private Optional<MPart> closable() {
    return desk.frontTab().filter(MPart::isCloseable);
  }

  /** A key binding swallows its key, so charts and grids are handed theirs from here. */
  private void pressInFocus(char key, Consumer<Text> inText) {
    Control focus = desk.shell().getDisplay().getFocusControl();
    if (focus instanceof Text text) {
      inText.accept(text);
    } else if (focus != null) {
      var press = new Event();
      press.stateMask = SWT.MOD1;
      press.keyCode = key;
      press.type = SWT.KeyDown;
      press.widget = focus;
      // Not by notifyListeners, which would pass the key through the bindings again.
      List.of(focus.getListeners(SWT.KeyDown)).forEach(listener -> listener.handleEvent(press));
    }
  }

  private void always(String command, Runnable action) {
    add(command, () -> true, action);
  }

  private void onFront(
      String command, Predicate<Document<?>> possible, Consumer<Document<?>> action) {
    add(
        command,
        () -> desk.front().filter(possible).isPresent(),
        () -> {
          finishTyping();
          desk.front().ifPresent(action);
        });
  }

  /** A shortcut does not move the focus, so a cell being typed into would be left out. */
  private void finishTyping() {
    Control focus = desk.shell().getDisplay().getFocusControl();
    if (focus != null && focus.getParent() instanceof NatTable grid) {
      grid.commitAndCloseActiveCellEditor();
    }
  }

  private void add(String command, BooleanSupplier possible, Runnable action) {
    handlers.activateHandler(
        "org.thalweg." + command, new Handler(possible, () -> perform(action)));
  }

  /** Left to e4, a failure would reach only the log. */
  private void perform(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | LinkageError failure) {
      desk.complain(faults.explain(failure));
    }
  }
}
