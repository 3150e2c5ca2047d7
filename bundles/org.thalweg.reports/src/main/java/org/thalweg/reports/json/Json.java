package org.thalweg.reports.json;

import com.google.gson.FormattingStyle;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.thalweg.engine.core.Warning.Severity;

/** Our conventions for JSON: NaN is null, times are ISO 8601, and an array of numbers is a line. */
public final class Json {
  private Json() {}

  /** Writes a result for other programs, in which infinity too is null. Flushes the writer. */
  public static void write(Object value, Writer out) throws IOException {
    try {
      builder(false).create().toJson(value, out);
    } catch (JsonIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    out.write('\n');
    out.flush();
  }

  /** Returns a mapper that reads back what it writes: it spells infinity as a string. */
  public static GsonBuilder lossless() {
    return builder(true);
  }

  private static GsonBuilder builder(boolean keepsInfinity) {
    var number = new NumberAdapter(keepsInfinity);
    return new GsonBuilder()
        .setPrettyPrinting()
        .setStrictness(Strictness.STRICT)
        .disableHtmlEscaping()
        .serializeNulls()
        .registerTypeAdapter(double.class, number)
        .registerTypeAdapter(Double.class, number)
        .registerTypeAdapter(double[].class, new NumbersAdapter(number).nullSafe())
        .registerTypeAdapter(
            LocalDateTime.class,
            asText(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format, LocalDateTime::parse))
        .registerTypeAdapter(Severity.class, asText(Severity::id, Json::severity))
        .registerTypeHierarchyAdapter(Path.class, asText(Path::toString, Path::of));
  }

  private static Severity severity(String id) {
    return id.equals(Severity.NOTE.id()) ? Severity.NOTE : Severity.PROBLEM;
  }

  private static <T> TypeAdapter<T> asText(Function<T, String> format, Function<String, T> parse) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(format.apply(value));
      }

      @Override
      public T read(JsonReader in) throws IOException {
        try {
          return parse.apply(in.nextString());
        } catch (DateTimeException | InvalidPathException e) {
          throw new JsonSyntaxException(e.getMessage() + " at " + in.getPreviousPath(), e);
        }
      }
    }.nullSafe();
  }

  private static final class NumberAdapter extends TypeAdapter<Double> {
    private final boolean keepsInfinity;

    NumberAdapter(boolean keepsInfinity) {
      this.keepsInfinity = keepsInfinity;
    }

    @Override
    public void write(JsonWriter out, Double value) throws IOException {
      if (value != null && Double.isFinite(value)) {
        out.value(value.doubleValue());
      } else if (value != null && value.isInfinite() && keepsInfinity) {
        out.value(value.toString());
      } else {
        out.nullValue();
      }
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        return Double.NaN;
      }
      try {
        return Double.valueOf(in.nextString());
      } catch (NumberFormatException e) {
        // Without its cause, since the innermost message is the one that the user reads.
        throw new JsonSyntaxException(in.getPreviousPath() + " is not a number");
      }
    }
  }

  private static final class NumbersAdapter extends TypeAdapter<double[]> {
    private final NumberAdapter number;

    NumbersAdapter(NumberAdapter number) {
      this.number = number;
    }

    @Override
    public void write(JsonWriter out, double[] values) throws IOException {
      FormattingStyle around = out.getFormattingStyle();
      out.beginArray();
      out.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
      for (double value : values) {
        number.write(out, value);
      }
      out.endArray();
      out.setFormattingStyle(around);
    }

    @Override
    public double[] read(JsonReader in) throws IOException {
      DoubleStream.Builder values = DoubleStream.builder();
      in.beginArray();
      while (in.hasNext()) {
        values.add(number.read(in));
      }
      in.endArray();
      return values.build().toArray();
    }
  }
}
