package org.thalweg.studies;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.thalweg.studies.StudyKind.Derivation;

/**
 * Leaves out of a file the long series that a study's kind can work out again, and puts them back.
 * Arrays are told apart by identity here.
 */
final class DerivedSeries {
  /** Shorter series take too little room to be worth the work. */
  private static final int FEWEST_NUMBERS = 10_000;

  /** A NaN that no sum gives, so that a blank is known even if its record has copied it. */
  private static final long BLANK = 0x7FF8_0000_DE21_7ED0L;

  /** Trying a derivation costs as much as a routing, and autosave comes every few seconds. */
  @SuppressWarnings("ArrayAsKeyOfSetOrMap")
  private static final Map<double[], Boolean> REPEATS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private DerivedSeries() {}

  /**
   * Returns the series that have been seen to come out again bit for bit.
   *
   * @param standsOnce tells that an array is not also some other part of the study, such as its
   *     data
   */
  static <S> Set<double[]> leftOutOf(Study<S> study, Predicate<double[]> standsOnce) {
    Set<double[]> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Derivation derivation : study.kind().derivations(study.content())) {
      List<double[]> wanted =
          derivation.series().stream()
              .filter(series -> series.length >= FEWEST_NUMBERS && standsOnce.test(series))
              .toList();
      if (!wanted.stream().allMatch(REPEATS::containsKey)
          && !Thread.currentThread().isInterrupted()) {
        tryOut(derivation);
      }
      wanted.stream().filter(series -> REPEATS.getOrDefault(series, false)).forEach(leftOut::add);
    }
    return leftOut;
  }

  /** Returns an array for {@link #fill} to fill. */
  static double[] blank(int length) {
    double[] blank = new double[length];
    Arrays.fill(blank, Double.longBitsToDouble(BLANK));
    return blank;
  }

  /** Fills the so many blanks of a study that has just been read, and that no one else has seen. */
  static <S> void fill(Study<S> study, int blanks) throws IOException {
    int filled = 0;
    for (Derivation derivation : study.kind().derivations(study.content())) {
      List<double[]> series = derivation.series();
      if (series.stream().anyMatch(DerivedSeries::isBlank)) {
        List<double[]> again = derivation.again().get();
        for (int i = 0; i < Math.min(series.size(), again.size()); i++) {
          if (isBlank(series.get(i)) && series.get(i).length == again.get(i).length) {
            System.arraycopy(again.get(i), 0, series.get(i), 0, again.get(i).length);
            REPEATS.put(series.get(i), true);
            filled++;
          }
        }
      }
    }
    if (filled != blanks) {
      throw new IOException("a series that it leaves out cannot be worked out again");
    }
  }

  private static void tryOut(Derivation derivation) {
    List<double[]> series = derivation.series();
    List<double[]> again;
    try {
      again = derivation.again().get();
    } catch (RuntimeException e) {
      again = List.of(); // Then they are stored, like any other series.
    }
    for (int i = 0; i < series.size(); i++) {
      REPEATS.put(series.get(i), i < again.size() && Arrays.equals(series.get(i), again.get(i)));
    }
  }

  private static boolean isBlank(double[] series) {
    return series.length > 0 && Double.doubleToRawLongBits(series[0]) == BLANK;
  }
}
