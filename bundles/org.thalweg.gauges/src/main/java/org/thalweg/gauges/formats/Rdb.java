package org.thalweg.gauges.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.RecordFormat;
import org.thalweg.gauges.series.UsgsCodes;
import org.thalweg.gauges.time.Zones;
import org.thalweg.tables.read.TableFile;

/**
 * The tab-separated export of the U.S. Geological Survey: comments, a header, a row of field
 * widths, then the values. A file with several sites repeats all of that for each.
 */
final class Rdb implements RecordFormat {
  /** A file that has been through a spreadsheet has other dates, and is read as a plain table. */
  private static final Pattern START =
      Pattern.compile(
          "(?m)^agency_cd\tsite_no\tdatetime\t.*\\R\\d+s\t.*(\\R.*\t\\d{4}-\\d\\d-\\d\\d|\\s*\\z|\\R#)");

  /** The series' number, its parameter, and for daily values its statistic. */
  private static final Pattern VALUE_COLUMN = Pattern.compile("(\\d+)_(\\d{5})(?:_(\\d{5}))?");

  /** The comment that describes a column, with the same numbers. */
  private static final Pattern LEGEND =
      Pattern.compile("#\\s+(\\d+)\\s+(\\d{5})\\s+(?:(\\d{5})\\s+)?([^,]+)(?:, (.*))?");

  @Override
  public String id() {
    return "rdb";
  }

  @Override
  public String name() {
    return "USGS RDB";
  }

  @Override
  public String description() {
    return "Daily or instantaneous values of one or more sites";
  }

  @Override
  public boolean recognises(TableFile file) {
    return file.head().contains("agency_cd") && START.matcher(file.head()).find();
  }

  @Override
  public List<GaugeRecord> records(TableFile file) throws IOException {
    Parser parser = new Parser();
    Line.forEach(file, parser::accept);
    return parser.series.entrySet().stream()
        .map(e -> e.getValue().offer(parser.name(e.getKey()), List.of()))
        .toList();
  }

  private record Key(String site, String column) {}

  private record Legend(String quantity, String unit) {}

  private static final class Parser {
    private final Map<String, Legend> legends = new HashMap<>();
    private final Map<Key, UsgsSeries> series = new LinkedHashMap<>();
    private final Map<String, ZoneOffset> zones = new HashMap<>();
    private List<String> header = List.of();
    private List<String> valueColumns = List.of();

    void accept(Line line) {
      if (line.text().startsWith("#")) {
        readLegend(LEGEND.matcher(line.text().strip()));
        return;
      }
      String[] fields = line.text().split("\t", -1);
      if (fields[0].strip().equals("agency_cd")) {
        header = Stream.of(fields).map(String::strip).toList();
        valueColumns = header.stream().filter(VALUE_COLUMN.asMatchPredicate()).toList();
      } else if (!header.isEmpty() && !Character.isDigit(line.text().charAt(0))) {
        readValues(line, fields);
      }
    }

    private void readLegend(Matcher legend) {
      if (legend.matches()) {
        String unit =
            Objects.requireNonNullElse(legend.group(5), "").replaceFirst(" ?[(\\[].*", "");
        legends.put(legend.group(1) + "_" + legend.group(2), new Legend(legend.group(4), unit));
      }
    }

    private void readValues(Line line, String[] fields) {
      double wall = line.seconds(field(fields, "datetime"));
      String zone = field(fields, "tz_cd");
      ZoneOffset offset =
          zone.isEmpty()
              ? null
              : zones.computeIfAbsent(
                  zone,
                  name ->
                      Zones.offset(name)
                          .orElseThrow(() -> line.fault("'" + name + "' is no time zone.")));
      for (String column : valueColumns) {
        String text = field(fields, column);
        boolean noFlow =
            UsgsCodes.meansNoFlow(text)
                || (text.isEmpty()
                    && Stream.of(field(fields, column + "_cd").split("[: ]"))
                        .anyMatch(UsgsCodes::meansNoFlow));
        series
            .computeIfAbsent(
                new Key(field(fields, "site_no"), column), key -> new UsgsSeries(line.file()))
            .add(wall, offset, line.value(text), noFlow);
      }
    }

    /** A line may stop short of its last, empty fields. */
    private String field(String[] fields, String column) {
      int index = header.indexOf(column);
      return index >= 0 && index < fields.length ? fields[index].strip() : "";
    }

    private UsgsSeries.Name name(Key key) {
      String[] codes = key.column().split("_", -1);
      Legend legend = legends.getOrDefault(codes[0] + "_" + codes[1], new Legend("", ""));
      return new UsgsSeries.Name(
          key.site(),
          "",
          codes[1],
          codes.length > 2 ? codes[2] : "",
          legend.quantity(),
          key.column(),
          legend.unit());
    }
  }
}
