package org.thalweg.muskingum.app.calibrate;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.input.ImportedFlood;

/** The use case of a batch: one fit for each file, on all cores. A bad file fails alone. */
public final class CalibrateEach {
  private CalibrateEach() {}

  /**
   * What came of one file.
   *
   * @param outcome null if it failed
   * @param error why it failed; otherwise empty
   */
  public record Entry(Path file, @Nullable CalibrationOutcome outcome, String error) {}

  /**
   * Fits each file with the settings of one request, and answers in the order of the files.
   *
   * @throws BadInputException if the settings are unsound, or every file fails
   */
  public static List<Entry> run(
      List<Path> files,
      Function<Path, List<ImportedFlood>> reader,
      CalibrationRequest settings,
      Extensions extensions,
      Progress progress) {
    settings.model().models(extensions, List.of());
    Calibrate.calibrator(settings, extensions);
    var done = new AtomicInteger();
    Progress cancellation = new Silent(progress);
    List<Entry> entries =
        files.parallelStream()
            .map(
                file -> {
                  Entry entry =
                      attempt(
                          file,
                          () ->
                              Calibrate.run(
                                  settings.withFloods(reader.apply(file)),
                                  extensions,
                                  cancellation));
                  int count = done.incrementAndGet();
                  progress.report(
                      (double) count / files.size(),
                      "Fitted " + count + " of " + files.size() + " files");
                  return entry;
                })
            .toList();
    if (entries.stream().allMatch(entry -> entry.outcome() == null)) {
      throw new BadInputException(
          "No file could be fitted. " + files.get(0) + ": " + entries.get(0).error());
    }
    return entries;
  }

  private static Entry attempt(Path file, Supplier<CalibrationOutcome> fit) {
    try {
      return new Entry(file, fit.get(), "");
    } catch (RuntimeException e) {
      return new Entry(
          file,
          null,
          e instanceof BadInputException bad ? bad.getMessage() : "The fit failed: " + e + ".");
    }
  }

  /** Lets one fit among many hear of a cancellation, without reporting over the others. */
  private record Silent(Progress whole) implements Progress {
    @Override
    public void report(double fraction, String activity) {}

    @Override
    public boolean cancelled() {
      return whole.cancelled();
    }
  }
}
