package org.thalweg.gauges.formats;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.GaugeRecord;

/** The Water Data API's GeoJSON: a feature for each value, of any sites and in any order. */
final class WaterDataApi {
  private record Key(String site, String parameter, String statistic, String unit, String id) {
    boolean isLike(Key other) {
      return site.equals(other.site)
          && parameter.equals(other.parameter)
          && statistic.equals(other.statistic);
    }
  }

  private final Path file;
  private final Map<Key, UsgsSeries> series = new LinkedHashMap<>();
  private final List<Warning> doubts = new ArrayList<>();

  WaterDataApi(Path file) {
    this.file = file;
  }

  void readFeatures(JsonReader json) throws IOException {
    JsonFields.eachElement(
        json,
        () ->
            JsonFields.each(
                json,
                key -> {
                  if (key.equals("properties")) {
                    add(JsonFields.next(file, json));
                  } else {
                    json.skipValue();
                  }
                }));
  }

  private void add(JsonFields fields) {
    if (fields.text("time").isEmpty()) {
      return; // It describes a site or a series.
    }
    var key =
        new Key(
            fields.text("monitoring_location_id"),
            fields.text("parameter_code"),
            fields.text("statistic_id"),
            fields.text("unit_of_measure"),
            fields.text("time_series_id"));
    fields.addTo(series.computeIfAbsent(key, k -> new UsgsSeries(file)), "time", "qualifier");
  }

  void readLinks(JsonReader json) {
    if (JsonFields.next(file, json).all("rel").anyMatch("next"::equals)) {
      doubts.add(
          Warning.problem(
              "more-pages",
              "%s is only one page of its download, so values are absent. Ask for it again with a higher limit.",
              file));
    }
  }

  List<GaugeRecord> records() {
    List<GaugeRecord> records = new ArrayList<>();
    series.forEach(
        (key, values) -> {
          // A site may have two sensors for one parameter.
          boolean twin = series.keySet().stream().filter(key::isLike).count() > 1;
          String suffix = String.join(" ", key.parameter(), key.statistic(), twin ? key.id() : "");
          var name =
              new UsgsSeries.Name(
                  key.site(), "", key.parameter(), key.statistic(), "", suffix.strip(), key.unit());
          records.add(values.sorted().offer(name, doubts));
        });
    return records;
  }
}
