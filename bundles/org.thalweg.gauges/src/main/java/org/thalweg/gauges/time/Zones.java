package org.thalweg.gauges.time;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Offsets from UTC, as files write them: "Z", "+10:00", "UTC-7", "EDT". */
public final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT|ZP)? ?([-+]?)(0?\\d|1[0-4])(?::?([0-5]\\d))?");

  /** Where an abbreviation has several meanings, it has the one that the USGS gives it. */
  private static final Map<String, ZoneOffset> NAMED =
      named(
          "Z UTC GMT WET=+00;BST WEST CET MEZ=+01;CEST MESZ EET=+02;EEST=+03;AWST=+08;JST KST=+09;"
              + "ACST=+09:30;AEST CHST=+10;ACDT=+10:30;AEDT=+11;NZST=+12;NZDT=+13;NDT=-02:30;"
              + "ADT=-03;NST=-03:30;AST EDT=-04;EST CDT=-05;CST MDT=-06;MST PDT=-07;PST AKDT=-08;"
              + "AKST HDT HADT=-09;HST HAST AHST=-10;SST=-11;SAST=+02;MSK=+03;PKT=+05;HKT SGT=+08;"
              + "GST=+10;BRT=-03");

  private Zones() {}

  /** Returns the offset that a text stands for. */
  public static Optional<ZoneOffset> offset(String text) {
    String name = text.toUpperCase(Locale.ROOT);
    if (NAMED.containsKey(name)) {
      return Optional.of(NAMED.get(name));
    }
    Matcher offset = OFFSET.matcher(name);
    if (!offset.matches()) {
      return Optional.empty();
    }
    int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
    int seconds = 3600 * Integer.parseInt(offset.group(2)) + 60 * minutes;
    return Optional.of(ZoneOffset.ofTotalSeconds(offset.group(1).equals("-") ? -seconds : seconds));
  }

  /** Returns the offset that a heading names, as "Time (UTC+1)" and "date_EST" do. */
  public static Optional<ZoneOffset> inHeading(String heading) {
    return Pattern.compile("(?<![A-Za-z])(?:(?i:UTC|GMT)(?: ?[-+][\\d:]+)?|[A-Z]{3,4})(?![A-Za-z])")
        .matcher(heading)
        .results()
        .flatMap(word -> offset(word.group()).stream())
        .findFirst();
  }

  private static Map<String, ZoneOffset> named(String table) {
    Map<String, ZoneOffset> offsets = new HashMap<>();
    for (String entry : table.split(";", -1)) {
      String[] sides = entry.split("=", -1);
      for (String name : sides[0].split(" ", -1)) {
        offsets.put(name, ZoneOffset.of(sides[1]));
      }
    }
    return offsets;
  }
}
