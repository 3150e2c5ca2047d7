package org.thalweg.network.app.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.series.Names;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.network.app.hms.BasinFile;
import org.thalweg.network.app.hms.BasinImport;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.TableReader;
import org.thalweg.network.app.table.WorkbookGlance;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;

/**
 * A file that describes a network: a table, a workbook with such a sheet, or an HEC-HMS basin.
 *
 * @param sheet that holds the table; empty unless this is a workbook
 * @param hasOtherSheets whether it may hold flows too
 * @param warnings what the reader left out
 */
public record NetworkFile(
    Path path, NetworkTable table, String sheet, boolean hasOtherSheets, List<Warning> warnings) {
  /**
   * Reads a network.
   *
   * @throws BadInputException if the file cannot be read or holds none
   */
  public static NetworkFile read(Path path, Extensions extensions) {
    TableFile file = TableFile.open(path, Vocabulary::familiarity);
    if (isBasin(file)) {
      var basin = new BasinImport(new BasinFile(path.toString(), bytesOf(path)));
      return new NetworkFile(path, basin.table(), "", false, basin.warnings());
    }
    List<Sheet> sheets = file.sheets();
    TableReader reader =
        TableReader.find(sheets, exponents(extensions))
            .orElseThrow(
                () ->
                    new BadInputException(
                        path
                            + " holds no network: no row has the headings 'name' and 'downstream'."
                            + " Name the network's table or .basin file first, and then the flows."));
    String sheet = reader.sheetName();
    String place = sheet.isEmpty() ? path.toString() : "%s, sheet '%s'".formatted(path, sheet);
    List<String> ignored = reader.ignoredHeadings();
    return new NetworkFile(
        path,
        new NetworkTable(path.toString(), place, reader.rows(), ""),
        sheet,
        sheets.size() > 1,
        ignored.isEmpty()
            ? List.of()
            : List.of(
                Warning.note(
                    "columns-ignored",
                    "These columns of the network's table were not used: %s.",
                    Names.list(ignored))));
  }

  /** Returns whether a file surely holds a network. It never fails. */
  public static boolean recognises(Path path) {
    try {
      TableFile file = TableFile.open(path, Vocabulary::familiarity);
      // A long record of flows is not read through only to be turned down.
      return isBasin(file)
          || (file.head().isEmpty()
              ? WorkbookGlance.mayHoldNetwork(path) && isLinked(file.sheets())
              : isLinked(List.of(TableFile.pasted(file.head()))));
    } catch (BadInputException e) {
      return false;
    }
  }

  private static boolean isLinked(List<Sheet> sheets) {
    return TableReader.find(sheets, Set.of()).filter(TableReader::isLinked).isPresent();
  }

  /**
   * Returns whether a file is an HEC-HMS basin, by its name or its first lines.
   *
   * @throws BadInputException if it cannot be read
   */
  public static boolean isBasin(Path path) {
    return isBasin(TableFile.open(path));
  }

  private static boolean isBasin(TableFile file) {
    return file.path().toString().toLowerCase(Locale.ROOT).endsWith(".basin")
        || BasinFile.recognises(file.head());
  }

  /** Returns the names of the installed laws' own parameters, but for x. */
  public static Set<String> exponents(Extensions extensions) {
    return extensions.all(StorageLaw.class).stream()
        .flatMap(law -> law.parameters().stream())
        .filter(parameter -> !parameter.isWeight())
        .map(Parameter::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static String bytesOf(Path path) {
    try {
      return new String(Files.readAllBytes(path), ISO_8859_1);
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be read (%s). Close any program that holds it and try again."
              .formatted(path, e.getMessage()),
          e);
    }
  }
}
