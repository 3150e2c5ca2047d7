package org.thalweg.gauges.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.TableFile;

/** A numbered line of a file, whose fields are read with faults that name it. */
record Line(Path file, int number, String text) {
  /** Hands each line that is not blank to a parser. */
  static void forEach(TableFile file, Consumer<Line> parser) throws IOException {
    try (BufferedReader reader = file.text()) {
      int number = 0;
      for (String text = reader.readLine(); text != null; text = reader.readLine()) {
        if (++number > TableFile.MOST_ROWS) {
          throw new BadInputException(
              file.path()
                  + " is too large: the limit is "
                  + Text.count(TableFile.MOST_ROWS, "line")
                  + ". Export a shorter period.");
        }
        if (!text.isBlank()) {
          parser.accept(new Line(file.path(), number, text));
        }
      }
    }
  }

  LocalDateTime time(String field) {
    return LocalDateTime.ofEpochSecond(Math.round(seconds(field)), 0, ZoneOffset.UTC);
  }

  /** Returns a date and time as seconds since 1970 on its own clock. */
  double seconds(String field) {
    double seconds =
        WrittenDate.of(field)
            .filter(date -> date.order() != null)
            .map(date -> date.wallSeconds(DateOrder.YMD))
            .orElse(Double.NaN);
    if (Double.isNaN(seconds)) {
      throw fault("'" + field + "' is not a date and time.");
    }
    return seconds;
  }

  /** Returns a number with a decimal point, or NaN for a blank or a word for a missing value. */
  double value(String field) {
    double value = Numeral.of(field).value();
    if (Double.isNaN(value) && !field.isEmpty() && !MissingValues.isWord(field)) {
      throw fault("'" + field + "' is not a number.");
    }
    return value;
  }

  BadInputException fault(String cause) {
    return new BadInputException(
        file + ", line " + number + ": " + cause + " Correct the line, or export the file again.");
  }
}
