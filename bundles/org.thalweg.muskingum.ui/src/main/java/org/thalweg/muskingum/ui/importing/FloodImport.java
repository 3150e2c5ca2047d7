package org.thalweg.muskingum.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.workbench.widgets.Preview;

/** Brings the floods of a file into the window, asking the user only where there is doubt. */
public final class FloodImport {
  private FloodImport() {}

  /**
   * Starts to read a file in the background. Call it on the UI thread, where one of the two
   * listeners is later called once, unless the owner has been disposed.
   *
   * @param alwaysAsk whether to show the dialog for a clean file too
   * @param done gets the floods, or none if the user cancels
   * @param unreadable gets the reason why the file cannot be opened at all
   */
  public static void start(
      Control owner,
      Extensions extensions,
      Path path,
      boolean alwaysAsk,
      Consumer<List<ImportedFlood>> done,
      Consumer<String> unreadable) {
    new Preview(owner, unreadable)
        .request(
            () -> Attempt.of(new FloodReader(extensions).open(path), InputOptions.NONE),
            attempt -> {
              if (attempt.isClean() && !alwaysAsk) {
                done.accept(attempt.floods());
              } else {
                new ImportDialog(owner, attempt, done).open();
              }
            });
  }
}
