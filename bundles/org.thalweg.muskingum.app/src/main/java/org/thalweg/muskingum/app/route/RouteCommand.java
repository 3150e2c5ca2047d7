package org.thalweg.muskingum.app.route;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.input.InputMixin;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.SavedFit;
import org.thalweg.muskingum.app.model.Typed;
import org.thalweg.reports.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg route}. */
@Component(service = Command.class)
public final class RouteCommand implements Command {
  @Parameters(
      paramLabel = "FILE",
      description = "The inflow. An observed outflow beside it is compared.")
  private Path file = Path.of("");

  @Option(
      names = "--parameters",
      paramLabel = "RESULT.json",
      description = "A saved calibration. The options below override it.")
  private @Nullable Path saved;

  @Option(
      names = "--model",
      paramLabel = "ID",
      description = "The storage law (default: linear for K and x alone, otherwise gill).")
  private @Nullable String model;

  @Option(
      names = "--set",
      paramLabel = "K=2.3,x=0.15",
      description = "The parameters, with time in hours. Add alpha or qLat for lateral flow.")
  private List<String> values = new ArrayList<>();

  @Option(names = "--lateral", description = "Require alpha among the parameters.")
  private boolean lateral;

  @Option(
      names = "--subreaches",
      paramLabel = "N",
      description = "Equal reaches in series (default: 1).")
  private List<Integer> subreaches = new ArrayList<>(); // The last holds, as a remedy needs.

  @Option(
      names = "--scheme",
      paramLabel = "ID",
      description = "How time is stepped: trapezoid (default), euler, euler-next, rk4.")
  private @Nullable String scheme;

  @Option(
      names = "--initial",
      paramLabel = "observed|inflow|steady",
      description = "Where the first outflow comes from (default: observed, if it was).")
  private @Nullable String initial;

  @Mixin private InputMixin input = new InputMixin();

  @Override
  public String id() {
    return "route";
  }

  @Override
  public String name() {
    return "Route an inflow with known parameters";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    if (saved == null && values.isEmpty()) {
      throw new BadInputException(
          "Give the parameters, as --model linear --set K=2.3,x=0.15 or as --parameters RESULT.json.");
    }
    SavedFit fit = saved == null ? null : SavedFit.read(saved, model);
    ParameterSet parameters = overridden(fit == null ? defaults() : fit.parameters());
    if (lateral && !parameters.lateral()) {
      throw new BadInputException(
          "--lateral needs a value for alpha. Add one, as in --set alpha=0.05.");
    }
    var request =
        new RouteRequest(
            onlyFlood(extensions), parameters, fit == null ? Double.NaN : fit.peakInflow());
    return new RouteReport(Route.run(request, extensions));
  }

  private ParameterSet defaults() {
    ModelOptions usual = ModelOptions.DEFAULT;
    boolean linear =
        List.of("K", "x", "alpha", "qLat")
            .containsAll(Typed.values(String.join(",", values)).keySet());
    return new ParameterSet(
        model != null ? model : linear ? "linear" : usual.model(),
        usual.scheme(),
        1,
        usual.initial(),
        Map.of(),
        "");
  }

  private ParameterSet overridden(ParameterSet base) {
    Map<String, Double> merged = new LinkedHashMap<>(base.values());
    merged.putAll(Typed.values(String.join(",", values)));
    return new ParameterSet(
        base.model(),
        scheme == null ? base.scheme() : Typed.scheme(scheme),
        subreaches.isEmpty() ? base.subreaches() : subreaches.get(subreaches.size() - 1),
        initial == null ? base.initial() : Typed.initial(initial),
        merged,
        base.unit());
  }

  private ImportedFlood onlyFlood(Extensions extensions) {
    List<ImportedFlood> floods = new FloodReader(extensions).read(file, input.options());
    if (floods.size() > 1) {
      throw new BadInputException(
          "%s holds %d floods (%s). Choose one with --flood."
              .formatted(
                  file,
                  floods.size(),
                  floods.stream().map(ImportedFlood::name).collect(Collectors.joining("; "))));
    }
    return floods.get(0);
  }
}
