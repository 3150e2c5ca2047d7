package org.thalweg.studies;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a study's long series as lists of blocks, and then each distinct block once.
 *
 * <p>Where a series is cut depends on its numbers and not on their places. So a part of a record,
 * or a copy with a few cells changed, is made of the same blocks as the record but for a few.
 */
final class SeriesWriter {
  static final String BLOCKS = "blocks";
  static final String DERIVED = "derived";

  private static final int FEWEST_NUMBERS = 512;

  /** Beyond the fewest, a block ends at one number in 2^this. */
  private static final int CUT_BITS = 11;

  /** Odd, with its bits well mixed: 2^64 over the golden ratio. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Set<double[]> leftOut;
  private final IdentityHashMap<double[], List<Integer>> cutBefore = new IdentityHashMap<>();
  private final Map<Stretch, Integer> blocks = new LinkedHashMap<>();

  /** The series that are left out are noted by their length alone. */
  SeriesWriter(Set<double[]> leftOut) {
    this.leftOut = leftOut;
  }

  /** Writes what stands in a series' place. */
  void writeReference(JsonWriter out, double[] series) throws IOException {
    FormattingStyle around = out.getFormattingStyle();
    out.beginObject();
    out.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
    if (leftOut.contains(series)) {
      out.name(DERIVED).value(series.length);
    } else {
      out.name(BLOCKS).beginArray();
      for (long block : cutBefore.computeIfAbsent(series, this::cut)) {
        out.value(block);
      }
      out.endArray();
    }
    out.endObject();
    out.setFormattingStyle(around);
  }

  /** Writes the blocks that the references so far have named. */
  void writeBlocks(JsonWriter out) throws IOException {
    out.name(BLOCKS).beginArray();
    for (Stretch stretch : blocks.keySet()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("The save was given up");
      }
      Block block = Block.of(Arrays.copyOfRange(stretch.series, stretch.from, stretch.to));
      out.beginObject();
      out.name("decimals").value(block.decimals());
      // Base64 needs no escapes, and looking for them would double the time.
      out.name("packed").jsonValue('"' + block.packed() + '"');
      out.endObject();
    }
    out.endArray();
  }

  private List<Integer> cut(double[] series) {
    List<Integer> numbers = new ArrayList<>();
    for (int from = 0; from < series.length; ) {
      int to = Math.min(series.length, from + FEWEST_NUMBERS);
      while (to < series.length && to - from < Block.MOST_NUMBERS && !cutsBefore(series, to)) {
        to++;
      }
      numbers.add(blocks.computeIfAbsent(new Stretch(series, from, to), key -> blocks.size()));
      from = to;
    }
    return numbers;
  }

  /** Looks at three numbers, since rounded flows take too few values for one to do. */
  private static boolean cutsBefore(double[] series, int place) {
    return hash(series, place - 3, place) >>> (Long.SIZE - CUT_BITS) == 1;
  }

  private static long hash(double[] series, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToLongBits(series[i]);
      hash = (Long.rotateLeft(hash, 31) + bits + (bits >>> 32)) * MIXER;
    }
    return hash;
  }

  /** Equal to another that holds the same numbers, wherever they lie. */
  private record Stretch(double[] series, int from, int to) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Stretch that
          && Arrays.equals(series, from, to, that.series, that.from, that.to);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(hash(series, from, to));
    }
  }
}
