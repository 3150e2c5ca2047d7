package org.thalweg.muskingum.app.model;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.reports.json.Json;
import org.thalweg.reports.json.JsonFile;

/**
 * What {@code route} takes from the JSON of a calibration.
 *
 * @param peakInflow the highest among the fitted floods; NaN if the file does not say
 */
public record SavedFit(ParameterSet parameters, double peakInflow) {
  private static final String FIX =
      " Give the file that 'thalweg calibrate --out RESULT.json' wrote.";

  /** The keys that are read. Gson leaves null whatever the file lacks. */
  private record Result(
      @Nullable String model,
      @Nullable String scheme,
      @Nullable Integer subreaches,
      @Nullable String initial,
      @Nullable String unit,
      @Nullable Map<String, Double> parameters,
      @Nullable List<FittedFlood> floods,
      @Nullable List<Result> results,
      @Nullable ChannelData channel) {}

  private record FittedFlood(@Nullable String role, double peakInflow) {}

  /** Reads the file's fit, or that of a named model among those that it compares. */
  public static SavedFit read(Path file, @Nullable String wantedModel) {
    Result result = choose(file, parse(file), wantedModel);
    if (result.model() == null || result.parameters() == null) {
      String what =
          result.results() == null
              ? " has no model and parameters."
              : " holds a batch of reaches, not one.";
      throw new BadInputException(file + what + FIX);
    }
    ModelOptions usual = ModelOptions.DEFAULT;
    var parameters =
        new ParameterSet(
            result.model(),
            result.scheme() == null ? usual.scheme() : Typed.scheme(result.scheme()),
            Objects.requireNonNullElse(result.subreaches(), 1),
            result.initial() == null ? usual.initial() : Typed.initial(result.initial()),
            result.parameters(),
            Objects.requireNonNullElse(result.unit(), ""),
            result.channel());
    List<FittedFlood> floods = Objects.requireNonNullElse(result.floods(), List.of());
    return new SavedFit(
        parameters,
        floods.stream()
            .filter(flood -> flood != null && "calibration".equals(flood.role()))
            .mapToDouble(FittedFlood::peakInflow)
            .max()
            .orElse(Double.NaN));
  }

  private static Result choose(Path file, Result top, @Nullable String wanted) {
    if (wanted == null || top.model() == null || wanted.equals(top.model())) {
      return top;
    }
    return Objects.requireNonNullElse(top.results(), List.<Result>of()).stream()
        .filter(result -> result != null && wanted.equals(result.model()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + " has no fit of the "
                        + wanted
                        + " model. Leave out --model to use its "
                        + top.model()
                        + " fit."));
  }

  private static Result parse(Path file) {
    try (Reader reader = JsonFile.open(file)) {
      Result result = Json.lossless().create().fromJson(reader, Result.class);
      if (result == null) {
        throw new BadInputException(file + " is empty." + FIX);
      }
      return result;
    } catch (NoSuchFileException e) {
      throw new BadInputException("There is no file " + file + "." + FIX, e);
    } catch (IOException | JsonParseException e) {
      throw new BadInputException(
          "Cannot read "
              + file
              + " as the JSON of a calibration: "
              + JsonFile.reason(e)
              + "."
              + FIX,
          e);
    }
  }
}
