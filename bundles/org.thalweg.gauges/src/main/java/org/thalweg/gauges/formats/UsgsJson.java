package org.thalweg.gauges.formats;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.RecordFormat;
import org.thalweg.tables.read.TableFile;

/**
 * The JSON of the U.S. Geological Survey: that of its older water services, and the GeoJSON of the
 * Water Data API which replaces them.
 */
final class UsgsJson implements RecordFormat {
  private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");

  @Override
  public String id() {
    return "usgs-json";
  }

  @Override
  public String name() {
    return "USGS JSON";
  }

  @Override
  public String description() {
    return "The water services' JSON, and the Water Data API's GeoJSON";
  }

  @Override
  public boolean recognises(TableFile file) {
    String head = file.head();
    return head.stripLeading().startsWith("{")
        && (head.contains("\"timeSeries\"")
            || head.contains("\"queryInfo\"")
            || (head.contains("\"features\"")
                && (head.contains("\"parameter_code\"")
                    || head.contains("\"monitoring_location_id\"")
                    || head.contains("waterdata.usgs.gov"))));
  }

  @Override
  public List<GaugeRecord> records(TableFile file) throws IOException {
    var services = new WaterServices(file.path());
    var api = new WaterDataApi(file.path());
    try (var json = new JsonReader(file.text())) {
      JsonFields.each(
          json,
          key -> {
            switch (key) {
              case "value" -> services.readValue(json);
              case "features" -> api.readFeatures(json);
              case "links" -> api.readLinks(json);
              default -> json.skipValue();
            }
          });
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("A second download follows the first.");
      }
    } catch (EOFException
        | MalformedJsonException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException e) {
      Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          "%s is damaged or incomplete JSON%s. Download it again, one request to a file."
              .formatted(file.path(), position.find() ? ", at " + position.group() : ""),
          e);
    }
    List<GaugeRecord> records =
        Stream.concat(services.records().stream(), api.records().stream()).toList();
    if (records.isEmpty()) {
      throw new BadInputException(
          file.path()
              + " is a USGS download with no values in time. Ask for the daily or continuous values of parameter 00060, in a period that the site has.");
    }
    return records;
  }
}
