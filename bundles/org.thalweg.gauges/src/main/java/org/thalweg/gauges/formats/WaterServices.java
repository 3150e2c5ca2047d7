package org.thalweg.gauges.formats;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.gauges.series.GaugeRecord;

/** The older water services' JSON: for each site and variable, the values of each sensor. */
final class WaterServices {
  private final Path file;
  private final List<GaugeRecord> records = new ArrayList<>();

  WaterServices(Path file) {
    this.file = file;
  }

  void readValue(JsonReader json) throws IOException {
    JsonFields.each(
        json,
        key -> {
          if (key.equals("timeSeries")) {
            JsonFields.eachElement(json, () -> new Variable().read(json));
          } else {
            json.skipValue();
          }
        });
  }

  List<GaugeRecord> records() {
    return records;
  }

  /** One entry of the list. A program that saved it may have put its keys in any order. */
  private final class Variable {
    private final Map<String, JsonFields> descriptions = new HashMap<>();
    private final List<UsgsSeries> sensors = new ArrayList<>();
    private final List<String> methods = new ArrayList<>();

    void read(JsonReader json) throws IOException {
      JsonFields.each(
          json,
          key -> {
            if (key.equals("values")) {
              JsonFields.eachElement(json, () -> readSensor(json));
            } else {
              descriptions.put(key, JsonFields.next(file, json));
            }
          });
      String parameter = text("variable", "variableCode", "value");
      String statistic = text("variable", "options", "option", "optionCode");
      for (int i = 0; i < sensors.size(); i++) {
        String method =
            sensors.size() == 1
                ? ""
                : methods.get(i).isEmpty() ? "sensor " + (i + 1) : methods.get(i);
        var name =
            new UsgsSeries.Name(
                text("sourceInfo", "siteCode", "value"),
                text("sourceInfo", "siteName"),
                parameter,
                statistic,
                text("variable", "variableDescription").replaceFirst(",.*", ""),
                String.join(" ", parameter, statistic, method).strip(),
                text("variable", "unit", "unitCode"));
        records.add(sensors.get(i).offer(name, List.of()));
      }
    }

    private void readSensor(JsonReader json) throws IOException {
      var series = new UsgsSeries(file);
      StringBuilder method = new StringBuilder();
      JsonFields.each(
          json,
          key -> {
            switch (key) {
              case "value" ->
                  JsonFields.eachElement(
                      json,
                      () -> JsonFields.next(file, json).addTo(series, "dateTime", "qualifiers"));
              case "method" -> method.append(JsonFields.next(file, json).text("methodDescription"));
              default -> json.skipValue();
            }
          });
      if (!series.isEmpty()) {
        sensors.add(series);
        methods.add(method.toString());
      }
    }

    private String text(String description, String... keys) {
      JsonFields fields = descriptions.get(description);
      return fields == null ? "" : fields.text(keys);
    }
  }
}
