package org.thalweg.gauges.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.thalweg.gauges.units.TimeUnit;

/**
 * How the seconds of a series relate to the times that its file shows. The seconds run evenly,
 * whatever the clock on the wall does in spring and autumn.
 *
 * @param offsets the seconds by which the wall clock is ahead, from each instant on
 */
public record Clock(Kind kind, NavigableMap<Double, Integer> offsets) {
  /** What the seconds count from. */
  public enum Kind {
    /** Some start that has no date. */
    ELAPSED,
    /** 1970, in a zone that the file does not state. */
    LOCAL,
    /** 1970, in UTC. */
    ZONED
  }

  public static final Clock ELAPSED = new Clock(Kind.ELAPSED, new TreeMap<>(Map.of(0.0, 0)));
  public static final Clock LOCAL = new Clock(Kind.LOCAL, new TreeMap<>(Map.of(0.0, 0)));

  public boolean isDated() {
    return kind != Kind.ELAPSED;
  }

  public int offsetAt(double instant) {
    Map.Entry<Double, Integer> since = offsets.floorEntry(instant);
    return (since == null ? offsets.firstEntry() : since).getValue();
  }

  /** Returns what the wall clock shows, in seconds since 1970. */
  public double wall(double instant) {
    return instant + offsetAt(instant);
  }

  /** Returns a dated instant in ISO form, with the offset if the file states one. */
  public String iso(double instant) {
    String local = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(dateTime(wall(instant)));
    return kind == Kind.ZONED ? local + ZoneOffset.ofTotalSeconds(offsetAt(instant)) : local;
  }

  /** Returns an instant for a message: "2024-03-01 06:00" or "12 h". */
  public String describe(double instant) {
    return isDated()
        ? dateTime(wall(instant)).toString().replace('T', ' ')
        : TimeUnit.describe(instant);
  }

  /** Returns the date and time that is so many seconds from 1970 on its own clock. */
  public static LocalDateTime dateTime(double wall) {
    long millis = Math.round(wall * 1000);
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
  }
}
