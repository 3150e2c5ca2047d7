package org.thalweg.network.app.hms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.network.app.hms.BasinFile.Block;
import org.thalweg.network.app.hms.BasinFile.Entry;
import org.thalweg.network.app.table.Quantities;

/** Writes Muskingum parameters into a copy of a basin file, and changes no other byte. */
public final class BasinExport {
  /** Enough to route as the fit does, and few enough to read in HEC-HMS's editor. */
  private static final MathContext DIGITS = new MathContext(7);

  /** Bytes to put in place of those from one offset up to another. */
  private record Change(int from, int to, String text) {}

  private BasinExport() {}

  /** Returns the file with these values in the Muskingum reaches of these names. */
  public static byte[] with(BasinFile file, Map<String, LinearReach> reaches) {
    List<Change> changes = new ArrayList<>();
    for (Block block : file.blocks()) {
      LinearReach reach = reaches.get(block.name());
      if (reach != null && block.kind().equals("Reach")) {
        List<String> keys = List.of(BasinImport.K, BasinImport.X, BasinImport.STEPS);
        double[] values = {reach.travelHours(), reach.weight(), reach.subreaches()};
        Entry before = block.entry("Route").orElseThrow();
        for (int i = 0; i < values.length; i++) {
          Entry entry = block.entry(keys.get(i)).orElse(null);
          String value = written(values[i]);
          changes.add(
              entry == null ? newLine(file, before, keys.get(i), value) : newValue(entry, value));
          before = entry == null ? before : entry;
        }
      }
    }
    changes.sort(Comparator.comparingInt(Change::from));
    var text = new StringBuilder();
    int copied = 0;
    for (Change change : changes) {
      text.append(file.bytes(), copied, change.from()).append(change.text());
      copied = change.to();
    }
    return text.append(file.bytes().substring(copied)).toString().getBytes(ISO_8859_1);
  }

  /** A value that has not changed keeps its spelling. */
  private static Change newValue(Entry entry, String value) {
    double old = Quantities.plainNumber(entry.value()).orElse(Double.NaN);
    return Double.isFinite(old) && written(old).equals(value)
        ? new Change(entry.from(), entry.from(), "")
        : new Change(entry.from(), entry.to(), value);
  }

  /** HEC-HMS writes no line for a value that was never entered. It is laid out like the last. */
  private static Change newLine(BasinFile file, Entry after, String key, String value) {
    String bytes = file.bytes();
    int next = bytes.indexOf('\n', after.to()) + 1;
    String line = bytes.substring(bytes.lastIndexOf('\n', after.from() - 1) + 1, next);
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    return new Change(
        next, next, indent + key + ": " + value + (line.endsWith("\r\n") ? "\r\n" : "\n"));
  }

  private static String written(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
