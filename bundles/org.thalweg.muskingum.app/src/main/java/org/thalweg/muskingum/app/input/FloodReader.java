package org.thalweg.muskingum.app.input;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.formats.SeriesFormat;

/** Reads floods from workbooks, text tables and every {@link SeriesFormat}. */
public final class FloodReader {
  private final Extensions extensions;

  public FloodReader(Extensions extensions) {
    this.extensions = extensions;
  }

  /**
   * Returns the floods of a file: at least one.
   *
   * @throws BadInputException naming the place, the cause and the option that settles it
   */
  public List<ImportedFlood> read(Path file, InputOptions options) {
    return open(file).floods(options);
  }

  /**
   * Reads a file into memory.
   *
   * @throws BadInputException if it is missing, damaged, too large or no kind of table
   */
  public FloodFile open(Path file) {
    return new FloodFile(file, extensions.all(SeriesFormat.class));
  }
}
