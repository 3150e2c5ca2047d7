package org.thalweg.studies;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.thalweg.reports.json.Json;

/**
 * A study's records as JSON. A short series stands as numbers, and a long one as a reference.
 * Format 1 had only the first form, so the same code reads it.
 */
final class StudyJson {
  /** The mapper for everything that holds no long series. */
  static final Gson PLAIN = Json.lossless().registerTypeAdapterFactory(new WholeRecords()).create();

  private static final int MOST_AS_NUMBERS = 255;

  private interface Sink {
    void write(JsonWriter out, double[] series) throws IOException;
  }

  private StudyJson() {}

  /** Writes a study's content, then the key and the blocks of its long series. */
  static <S> void write(Study<S> study, JsonWriter out) throws IOException {
    var places = new IdentityHashMap<double[], Integer>();
    Sink counter = (nowhere, series) -> nowhere.value(places.merge(series, 1, Integer::sum));
    write(study, PLAIN.newJsonWriter(Writer.nullWriter()), counter);
    var series =
        new SeriesWriter(DerivedSeries.leftOutOf(study, one -> places.getOrDefault(one, 0) == 1));
    write(study, out, series::writeReference);
    series.writeBlocks(out);
  }

  private static <S> void write(Study<S> study, JsonWriter out, Sink sink) throws IOException {
    adapter(study.kind(), sink, new SeriesReader(List.of())).write(out, study.content());
  }

  /** Reads and unpacks the list of blocks. */
  static List<double[]> readBlocks(JsonReader in) throws IOException {
    List<double[]> blocks = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      Block block = PLAIN.getAdapter(Block.class).read(in);
      try {
        blocks.add(block.numbers());
      } catch (IOException | RuntimeException e) {
        // Without its cause, since the innermost message is the one that the user reads.
        throw new IOException("the numbers in " + in.getPreviousPath() + " cannot be unpacked");
      }
    }
    in.endArray();
    return blocks;
  }

  /** Reads a study's content. */
  static <S> Study<S> read(JsonReader in, StudyKind<S> kind, List<double[]> blocks)
      throws IOException {
    var series = new SeriesReader(blocks);
    S content = adapter(kind, (out, unused) -> {}, series).read(in);
    var study = new Study<>(kind, Objects.requireNonNull(content, "it holds nothing"));
    if (series.blanks() > 0) {
      DerivedSeries.fill(study, series.blanks());
    }
    return study;
  }

  private static <S> TypeAdapter<S> adapter(StudyKind<S> kind, Sink sink, SeriesReader source) {
    TypeAdapter<double[]> numbers = PLAIN.getAdapter(double[].class);
    var either =
        new TypeAdapter<double[]>() {
          @Override
          public void write(JsonWriter out, double[] series) throws IOException {
            if (series.length <= MOST_AS_NUMBERS) {
              numbers.write(out, series);
            } else {
              sink.write(out, series);
            }
          }

          @Override
          public double[] read(JsonReader in) throws IOException {
            return in.peek() == JsonToken.BEGIN_OBJECT
                ? source.readReference(in)
                : numbers.read(in);
          }
        };
    return PLAIN
        .newBuilder()
        .registerTypeAdapter(double[].class, either.nullSafe())
        .create()
        .getAdapter(kind.type());
  }
}
