package org.thalweg.network.app.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.Vocabulary;

/** Finds the name that a mistyped one was probably meant to be. */
public final class NearestName {
  private NearestName() {}

  /**
   * Returns the name that the fewest changes of a letter lead to, if at most half need changing.
   */
  public static Optional<String> among(Collection<String> names, String typed) {
    String wanted = Vocabulary.fold(typed);
    return names.stream()
        .min(Comparator.comparingInt(name -> distance(Vocabulary.fold(name), wanted)))
        .filter(
            name ->
                2 * distance(Vocabulary.fold(name), wanted)
                    <= Math.max(name.length(), typed.length()));
  }

  /** Returns " Did you mean 'x'?", or nothing. */
  public static String question(Collection<String> names, String typed) {
    return among(names, typed).map(" Did you mean '%s'?"::formatted).orElse("");
  }

  /** Levenshtein's distance. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[other.length()];
  }
}
