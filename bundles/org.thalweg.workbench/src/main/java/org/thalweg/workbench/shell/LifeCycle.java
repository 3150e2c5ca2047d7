package org.thalweg.workbench.shell;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Display;
import org.thalweg.dropins.Plugins;
import org.thalweg.engine.core.Extensions;
import org.thalweg.workbench.document.Document;
import org.thalweg.workbench.document.Faults;
import org.thalweg.workbench.widgets.Look;

/** Puts the application together as e4 starts it. */
public final class LifeCycle {
  private final Extensions extensions;
  private final Plugins plugins;
  private final Faults faults;

  @Inject
  LifeCycle(Extensions extensions, Plugins plugins) {
    this.extensions = extensions;
    this.plugins = plugins;
    faults = new Faults(plugins);
  }

  @ProcessAdditions
  void assemble(MApplication application, EModelService model, IEventBroker events) {
    DarkTheme.allowFor(Display.getCurrent());
    MWindow window = application.getChildren().get(0);
    var desk = new Desk(window, model);
    var opener = new Opener(desk, extensions, faults);
    var main = new MainWindow(window, desk, opener);
    IEclipseContext context = application.getContext();
    context.set(Desk.class, desk);
    context.set(Opener.class, opener);
    context.set(IEventLoopAdvisor.class, advisor(desk));
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        started -> {
          new Commands(context.get(EHandlerService.class), desk, faults).activate(opener, plugins);
          desk.watch(
              () -> {
                label(model, window, "menu.undo", "&Undo", desk, Document::undoLabel);
                label(model, window, "menu.redo", "&Redo", desk, Document::redoLabel);
                events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
              });
          events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT, e -> desk.refresh());
          main.opened(filesToOpen());
        });
  }

  private static List<Path> filesToOpen() {
    return System.getProperty("thalweg.open", "").lines().map(Path::of).toList();
  }

  private static void label(
      EModelService model,
      MWindow window,
      String id,
      String verb,
      Desk desk,
      Function<Document<?>, Optional<String>> step) {
    ((MMenuItem) model.find(id, window.getMainMenu()))
        .setLabel((verb + " " + Look.literal(desk.front().flatMap(step).orElse(""))).strip());
  }

  /** Whatever goes wrong on the UI thread is put into words, and the window carries on. */
  private IEventLoopAdvisor advisor(Desk desk) {
    return new IEventLoopAdvisor() {
      @Override
      public void eventLoopIdle(Display display) {
        display.sleep();
      }

      @Override
      public void eventLoopException(Throwable failure) {
        desk.complain(faults.explain(failure));
      }
    };
  }
}
