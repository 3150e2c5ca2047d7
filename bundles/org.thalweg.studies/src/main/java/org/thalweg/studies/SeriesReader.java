package org.thalweg.studies;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what a {@link SeriesWriter} wrote. Equal series come back as one array. */
final class SeriesReader {
  private final List<double[]> blocks;
  private final Map<List<Integer>, double[]> joined = new HashMap<>();
  private int blanks;

  SeriesReader(List<double[]> blocks) {
    this.blocks = blocks;
  }

  /** Returns the series that a reference stands for; a derived one as a blank to be filled. */
  double[] readReference(JsonReader in) throws IOException {
    String place = in.getPath();
    in.beginObject();
    double[] series =
        switch (in.nextName()) {
          case SeriesWriter.BLOCKS -> joined.computeIfAbsent(blockNumbers(in, place), this::join);
          case SeriesWriter.DERIVED -> blank(in.nextInt(), place);
          default -> throw new IOException(place + " is not a series");
        };
    in.endObject();
    return series;
  }

  /** Returns how many blanks have been handed out. */
  int blanks() {
    return blanks;
  }

  private double[] blank(int length, String place) throws IOException {
    if (length <= 0) {
      throw new IOException(place + " has no length");
    }
    blanks++;
    return DerivedSeries.blank(length);
  }

  private List<Integer> blockNumbers(JsonReader in, String place) throws IOException {
    List<Integer> numbers = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      int number = in.nextInt();
      if (number < 0 || number >= blocks.size()) {
        throw new IOException(place + " needs block " + number + ", which is missing");
      }
      numbers.add(number);
    }
    in.endArray();
    return numbers;
  }

  private double[] join(List<Integer> numbers) {
    var series =
        DoubleBuffer.allocate(
            Math.toIntExact(numbers.stream().mapToLong(i -> blocks.get(i).length).sum()));
    numbers.forEach(i -> series.put(blocks.get(i)));
    return series.array();
  }
}
