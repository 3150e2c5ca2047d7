package org.thalweg.workbench.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.ExtraFormat;
import org.thalweg.reports.Report;
import org.thalweg.workbench.widgets.FileChooser;

/**
 * A report on its way to a file.
 *
 * @param spared files that must not be written over, besides the report's own sources
 */
record Export(Report report, Path target, List<Path> spared) {
  private static final List<FileChooser.Type> TYPES =
      List.of(
          new FileChooser.Type("Excel workbook", ".xlsx"),
          new FileChooser.Type("Table", ".csv"),
          new FileChooser.Type("JSON", ".json"),
          new FileChooser.Type("Charts as PNG", ".png"),
          new FileChooser.Type("Charts as SVG", ".svg"));

  private static final long POLL_NANOS = 20_000_000;

  /** Returns the kinds of file that a report can go to. */
  static List<FileChooser.Type> typesOf(Report report) {
    List<FileChooser.Type> types = new ArrayList<>(TYPES);
    report
        .extraFormats()
        .forEach(one -> types.add(new FileChooser.Type(one.name(), one.extension())));
    return types;
  }

  /** The writers cannot be stopped midway, but once interrupted they put no file in place. */
  Path write(Progress progress) {
    ExportFormat.checkDestination(target, spared);
    var writing = new FutureTask<>(() -> ExtraFormat.saveAny(report, target), target);
    new Thread(writing, "Export").start();
    while (!writing.isDone() && !progress.cancelled()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    writing.cancel(true);
    try {
      return writing.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
