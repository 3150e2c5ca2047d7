package org.thalweg.gauges.formats;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.time.Zones;
import org.thalweg.muskingum.app.formats.GaugeSeries;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.tables.read.TableFile;

/**
 * The exchange format of KISTERS WISKI. Each series is some lines of {@code #KEYvalue|*|} fields,
 * then one line for each time.
 */
final class Zrxp implements SeriesFormat {
  private static final Pattern START =
      Pattern.compile("(?m)^#.*(ZRXPVERSION|REXCHANGE|SANR|TSPATH|LAYOUT\\().*[|;]\\*[|;]");
  private static final Pattern FIELD =
      Pattern.compile("(SANR|SNAME|CNAME|CUNIT|RINVAL|REXCHANGE|TSPATH|LAYOUT|TZ)(.*)");
  private static final String USUAL_MISSING = "-777";

  @Override
  public String id() {
    return "zrxp";
  }

  @Override
  public String name() {
    return "ZRXP";
  }

  @Override
  public String description() {
    return "KISTERS WISKI exports, with one or more series";
  }

  @Override
  public boolean recognises(TableFile file) {
    return file.head().stripLeading().startsWith("#") && START.matcher(file.head()).find();
  }

  @Override
  public List<GaugeSeries> read(TableFile file) throws IOException {
    Parser parser = new Parser();
    Line.forEach(file, parser::accept);
    parser.endSeries();
    return parser.series;
  }

  private static final class Parser {
    private final List<GaugeSeries> series = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();

    /** An ensemble forecast has several members under one header. */
    private final Map<String, List<GaugeSeries.Reading>> members = new LinkedHashMap<>();

    private List<String> layout = List.of("timestamp", "value");
    private @Nullable ZoneId zone;

    void accept(Line line) {
      String text = line.text().strip();
      if (!text.startsWith("#")) {
        readValue(line, text.split("\\s+", -1));
      } else if (!text.startsWith("##")) {
        Stream.of(text.substring(1).split("[|;]\\*[|;]", -1))
            .map(field -> FIELD.matcher(field.strip()))
            .filter(Matcher::matches)
            .forEach(field -> readField(line, field.group(1), field.group(2).strip()));
      }
    }

    private void readField(Line line, String key, String value) {
      if (!members.isEmpty() || fields.containsKey(key)) {
        endSeries();
      }
      fields.put(key, value);
      if (key.equals("LAYOUT")) {
        layout =
            Stream.of(value.toLowerCase(Locale.ROOT).split("[(), ]+"))
                .filter(s -> !s.isEmpty())
                .toList();
      } else if (key.equals("TZ")) {
        zone = zone(line, value);
      }
    }

    private static ZoneId zone(Line line, String name) {
      try {
        return Zones.offset(name).map(ZoneId.class::cast).orElseGet(() -> ZoneId.of(name));
      } catch (DateTimeException e) {
        throw line.fault("'" + name + "' is no time zone.");
      }
    }

    private void readValue(Line line, String[] words) {
      // In a forecast, the timestamp is when it was issued.
      String when = layout.contains("forecast") ? "forecast" : "timestamp";
      LocalDateTime time = line.time(word(words, when));
      double value = line.value(word(words, "value"));
      boolean missing = value == line.value(fields.getOrDefault("RINVAL", USUAL_MISSING));
      var readings = members.computeIfAbsent(word(words, "member"), member -> new ArrayList<>());
      readings.add(
          new GaugeSeries.Reading(time, offset(time, readings), missing ? Double.NaN : value));
    }

    /** Of the hour that a zone repeats in autumn, the second pass comes after the first. */
    private @Nullable ZoneOffset offset(LocalDateTime time, List<GaugeSeries.Reading> before) {
      if (zone == null) {
        return null;
      }
      var first = time.atZone(zone);
      var last = before.isEmpty() ? null : before.get(before.size() - 1);
      boolean again =
          last != null && (!time.isAfter(last.time()) || !first.getOffset().equals(last.offset()));
      return (again ? first.withLaterOffsetAtOverlap() : first).getOffset();
    }

    private String word(String[] words, String column) {
      int index = layout.indexOf(column);
      return index >= 0 && index < words.length ? words[index] : "";
    }

    void endSeries() {
      String gauge =
          field("SANR").or(() -> field("REXCHANGE")).or(() -> field("TSPATH")).orElse("");
      members.forEach(
          (member, readings) -> {
            String name =
                Stream.of(
                        field("SNAME"),
                        field("CNAME"),
                        Optional.of(member).filter(m -> members.size() > 1))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining(" "));
            series.add(new GaugeSeries(gauge, name, field("CUNIT").orElse(""), readings));
          });
      members.clear();
      fields.clear();
      layout = List.of("timestamp", "value");
    }

    private Optional<String> field(String key) {
      return Optional.ofNullable(fields.get(key)).filter(value -> !value.isEmpty());
    }
  }
}
