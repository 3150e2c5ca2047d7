package org.thalweg.gauges.formats;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.gauges.time.Zones;
import org.thalweg.muskingum.app.formats.GaugeSeries;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.tables.read.TableFile;

/**
 * The tab-separated export of the U.S. Geological Survey: comments, a header, a row of field
 * widths, then the values. A file with several sites repeats all of that for each.
 */
final class Rdb implements SeriesFormat {
  /** A file that has been through a spreadsheet has other dates, and is read as a plain table. */
  private static final Pattern START =
      Pattern.compile(
          "(?m)^agency_cd\tsite_no\tdatetime\t.*\\R\\d+s\t.*(\\R.*\t\\d{4}-\\d\\d-\\d\\d|\\s*\\z|\\R#)");

  /** The series' number, its parameter, and for daily values its statistic. */
  private static final Pattern VALUE_COLUMN = Pattern.compile("(\\d+)_(\\d{5})(?:_(\\d{5}))?");

  /** The comment that describes a column, with the same numbers. */
  private static final Pattern LEGEND =
      Pattern.compile("#\\s+(\\d+)\\s+(\\d{5})\\s+(?:(\\d{5})\\s+)?([^,]+)(?:, (.*))?");

  private static final Map<String, String> FLOW_UNITS =
      Map.of("00060", "cfs", "00061", "cfs", "72137", "cfs", "30208", "m3/s");
  private static final Map<String, String> STATISTICS =
      Map.of("00001", " maximum", "00002", " minimum");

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
  public List<GaugeSeries> read(TableFile file) throws IOException {
    Parser parser = new Parser();
    Line.forEach(file, parser::accept);
    return parser.series();
  }

  private record Key(String site, String column) {}

  private record Legend(String quantity, String unit) {}

  private static final class Parser {
    private final Map<String, Legend> legends = new HashMap<>();
    private final Map<Key, List<GaugeSeries.Reading>> readings = new LinkedHashMap<>();
    private List<String> header = List.of();
    private List<String> valueColumns = List.of();

    void accept(Line line) {
      if (line.text().startsWith("#")) {
        readLegend(LEGEND.matcher(line.text().strip()));
        return;
      }
      List<String> fields = Stream.of(line.text().split("\t", -1)).map(String::strip).toList();
      if (fields.get(0).equals("agency_cd")) {
        header = fields;
        valueColumns = fields.stream().filter(VALUE_COLUMN.asMatchPredicate()).toList();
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

    private void readValues(Line line, List<String> fields) {
      LocalDateTime time = line.time(field(fields, "datetime"));
      String zone = field(fields, "tz_cd");
      ZoneOffset offset =
          zone.isEmpty()
              ? null
              : Zones.offset(zone).orElseThrow(() -> line.fault("'" + zone + "' is no time zone."));
      for (String column : valueColumns) {
        readings
            .computeIfAbsent(new Key(field(fields, "site_no"), column), key -> new ArrayList<>())
            .add(new GaugeSeries.Reading(time, offset, line.value(field(fields, column))));
      }
    }

    /** A line may stop short of its last, empty fields. */
    private String field(List<String> fields, String column) {
      int index = header.indexOf(column);
      return index >= 0 && index < fields.size() ? fields.get(index) : "";
    }

    List<GaugeSeries> series() {
      return readings.entrySet().stream().map(e -> series(e.getKey(), e.getValue())).toList();
    }

    private GaugeSeries series(Key key, List<GaugeSeries.Reading> values) {
      String[] codes = key.column().split("_", -1);
      Legend legend = legends.getOrDefault(codes[0] + "_" + codes[1], new Legend("", ""));
      String statistic = codes.length > 2 ? STATISTICS.getOrDefault(codes[2], "") : "";
      String name = (legend.quantity() + statistic + " " + key.column()).strip();
      String unit = legend.unit().isEmpty() ? "parameter " + codes[1] : legend.unit();
      return new GaugeSeries(key.site(), name, FLOW_UNITS.getOrDefault(codes[1], unit), values);
    }
  }
}
