package org.thalweg.reports;

import java.nio.file.Path;
import java.util.Locale;
import org.thalweg.tables.write.AtomicFile;

/**
 * A kind of file that one report can be saved as, beside the {@linkplain ExportFormat usual ones}:
 * the input of another program, say.
 *
 * @param name for a list of file types
 * @param extension in lower case, with its dot
 * @param contents writes the file
 */
public record ExtraFormat(String name, String extension, AtomicFile.Contents contents) {
  /** Returns whether a file's name ends with an extension, in any case. */
  public static boolean isNamed(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /**
   * Saves a report in whichever format the file's name asks for, one of its own or a usual one.
   *
   * @throws org.thalweg.engine.core.BadInputException as {@link ExportFormat#save} does
   */
  public static void saveAny(Report report, Path file) {
    for (ExtraFormat format : report.extraFormats()) {
      if (isNamed(file, format.extension)) {
        ExportFormat.checkDestination(file, report.sources());
        AtomicFile.write(file, format.contents);
        return;
      }
    }
    ExportFormat.of(file).save(report, file);
  }
}
