package org.thalweg.gauges.formats;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.series.UsgsCodes;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.WrittenDate;

/** One small object of a JSON document that is too large to be held whole. */
record JsonFields(Path file, String path, JsonElement root) {
  /** Reads or skips the value of one key. */
  interface Member {
    void read(String key) throws IOException;
  }

  /** Reads one element of an array. */
  interface Element {
    void read() throws IOException;
  }

  static void each(JsonReader json, Member member) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (json.peek() == JsonToken.NULL) {
        json.skipValue();
      } else {
        member.read(key);
      }
    }
    json.endObject();
  }

  static void eachElement(JsonReader json, Element element) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      element.read();
    }
    json.endArray();
  }

  static JsonFields next(Path file, JsonReader json) {
    return new JsonFields(file, json.getPath(), JsonParser.parseReader(json));
  }

  /** Returns the text under some keys, or an empty one. A list stands for its first element. */
  String text(String... keys) {
    return all(keys).findFirst().orElse("");
  }

  /** Returns the texts under some keys, through every element of any list on the way. */
  Stream<String> all(String... keys) {
    List<JsonElement> found = new ArrayList<>();
    collect(root, keys, 0, found);
    return found.stream().map(JsonElement::getAsString);
  }

  private static void collect(
      @Nullable JsonElement element, String[] keys, int depth, List<JsonElement> found) {
    if (element == null) {
      return;
    }
    if (element.isJsonArray()) {
      element.getAsJsonArray().forEach(item -> collect(item, keys, depth, found));
    } else if (element.isJsonObject() && depth < keys.length) {
      collect(element.getAsJsonObject().get(keys[depth]), keys, depth + 1, found);
    } else if (element.isJsonPrimitive() && depth == keys.length) {
      found.add(element);
    }
  }

  /** Adds the value that these fields give to a series. */
  void addTo(UsgsSeries series, String timeKey, String qualifiersKey) {
    String time = text(timeKey);
    WrittenDate date = WrittenDate.of(time).filter(written -> written.order() != null).orElse(null);
    double wall = date == null ? Double.NaN : date.wallSeconds(DateOrder.YMD);
    if (date == null || Double.isNaN(wall)) {
      throw fault("'" + time + "' is not a date and time.");
    }
    String text = text("value");
    double value = Numeral.of(text).withPoint();
    if (Double.isNaN(value) && !text.isEmpty() && !MissingValues.isWord(text)) {
      throw fault("'" + text + "' is not a number.");
    }
    series.add(wall, date.offset(), value, all(qualifiersKey).anyMatch(UsgsCodes::meansNoFlow));
  }

  private BadInputException fault(String cause) {
    return new BadInputException(
        file + ", at " + path + ": " + cause + " Download the file again.");
  }
}
