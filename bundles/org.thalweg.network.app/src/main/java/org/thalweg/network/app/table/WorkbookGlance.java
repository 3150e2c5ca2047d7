package org.thalweg.network.app.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Rules most workbooks out as networks without reading their cells. The window asks about every
 * file that is opened, and waits for the answer.
 */
public final class WorkbookGlance {
  /** Headings lie at the start of a sheet, or anywhere among the shared strings. */
  private static final int SHEET_BYTES = 1 << 17;

  private static final int OTHER_BYTES = 1 << 25;

  private static final Pattern HEADING =
      Pattern.compile(
          Column.DOWNSTREAM.spellings().stream()
              .map(spelling -> spelling.replace(" ", "[\\W_]*"))
              .collect(Collectors.joining("|", ">\\s*(?:", ")(?![a-z])")),
          Pattern.CASE_INSENSITIVE);

  private WorkbookGlance() {}

  /** Returns false if a zipped workbook has no text that could head the column downstream. */
  public static boolean mayHoldNetwork(Path workbook) {
    try (var zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(part)) {
          int length = part.getName().contains("worksheets/") ? SHEET_BYTES : OTHER_BYTES;
          if (HEADING.matcher(new String(in.readNBytes(length), ISO_8859_1)).find()) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException e) {
      return true; // It is of another kind, or damaged, and the reader will tell.
    }
  }
}
