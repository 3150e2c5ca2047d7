package org.thalweg.gauges.series;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The name of a HEC-DSS record, /A/B/C/D/E/F/: basin, place, parameter, first date, interval and
 * version. The records of one series differ only in the date.
 */
public record Pathname(
    String basin, String place, String parameter, String date, String interval, String version) {
  private static final int PARTS = 6;

  /** Reads a whole pathname. */
  public static Optional<Pathname> of(String text) {
    if (!text.startsWith("/") || !text.endsWith("/")) {
      return Optional.empty();
    }
    String[] parts = text.split("/", -1);
    return parts.length == PARTS + 2
        ? Optional.of(new Pathname(parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]))
        : Optional.empty();
  }

  /** Reads what a user types, which may stop after any part: //GAUGE/FLOW/. */
  public static Optional<Pathname> pattern(String text) {
    long slashes = text.chars().filter(c -> c == '/').count();
    return slashes < 2
        ? Optional.empty()
        : of(text + "/".repeat((int) Math.max(0, PARTS + 1 - slashes)));
  }

  /** Returns the name of the series, which has no date. */
  public Pathname series() {
    return new Pathname(basin, place, parameter, "", interval, version);
  }

  /**
   * Returns the parts that name the series, in one spelling: version 6 writes 30MIN for 30Minute.
   */
  public List<String> key() {
    String step = upper(interval).replaceFirst("(?<=\\d)(SEC|MIN|MON)[A-Z]+", "$1");
    return List.of(upper(basin), upper(place), upper(parameter), step, upper(version));
  }

  /** Returns whether each part of this pattern is empty or fits, where * stands for any text. */
  public boolean matches(Pathname other) {
    List<String> wanted = key();
    List<String> found = other.key();
    return IntStream.range(0, wanted.size()).allMatch(i -> fits(wanted.get(i), found.get(i)));
  }

  /** Returns whether each of some pieces, such as a place and a version, is one of the parts. */
  public boolean hasParts(List<String> pieces) {
    List<String> parts = key();
    return pieces.stream()
        .allMatch(
            p ->
                p.strip().equalsIgnoreCase(interval)
                    || parts.stream().anyMatch(part -> fits(upper(p), part)));
  }

  private static boolean fits(String wanted, String part) {
    if (wanted.indexOf('*') < 0) {
      return wanted.isEmpty() || wanted.equals(part);
    }
    return part.matches(
        Stream.of(wanted.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
  }

  private static String upper(String part) {
    return part.strip().toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return String.join("/", "", basin, place, parameter, date, interval, version, "");
  }
}
