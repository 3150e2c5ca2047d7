package org.thalweg.network.app.hms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.network.app.hms.BasinFile.Block;
import org.thalweg.network.app.hms.BasinFile.Entry;
import org.thalweg.network.app.table.Quantities;

/** Writes Muskingum parameters into a copy of a basin file, and changes no other byte. */
public final class BasinExport {
  /** Enough to route as the fit does, and few enough to read in HEC-HMS's editor. */
  private static final MathContext DIGITS = new MathContext(7);

  private BasinExport() {}

  /** Returns the file with these values in the Muskingum reaches of these names. */
  public static byte[] with(BasinFile file, Map<String, LinearReach> reaches) {
    Map<Entry, Double> changes = new TreeMap<>(Comparator.comparingInt(Entry::from));
    for (Block block : file.blocks()) {
      LinearReach reach = reaches.get(block.name());
      if (reach != null && block.kind().equals("Reach")) {
        block.entry(BasinImport.K).ifPresent(entry -> changes.put(entry, reach.travelHours()));
        block.entry(BasinImport.X).ifPresent(entry -> changes.put(entry, reach.weight()));
        block
            .entry(BasinImport.STEPS)
            .ifPresent(entry -> changes.put(entry, (double) reach.subreaches()));
      }
    }
    var text = new StringBuilder();
    int copied = 0;
    for (var change : changes.entrySet()) {
      Entry entry = change.getKey();
      String written = written(change.getValue());
      double old = Quantities.plainNumber(entry.value()).orElse(Double.NaN);
      if (Double.isNaN(old) || !written(old).equals(written)) {
        text.append(file.bytes(), copied, entry.from()).append(written);
        copied = entry.to();
      }
    }
    return text.append(file.bytes().substring(copied)).toString().getBytes(ISO_8859_1);
  }

  private static String written(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
