package org.thalweg.muskingum.app.route;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.muskingum.app.channel.ChannelMixin;
import org.thalweg.muskingum.app.channel.ChannelOptions;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.input.InputMixin;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.SavedFit;
import org.thalweg.muskingum.app.model.Typed;
import org.thalweg.muskingum.channel.ChannelLaw;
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
      description =
          "The storage law (default: linear for K and x alone, otherwise gill), or for a channel mct (default) or cunge.")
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
      paramLabel = "N|auto",
      description = "Equal reaches in series (default: 1; for a channel, auto).")
  private List<String> subreaches = new ArrayList<>(); // The last holds, as a remedy needs.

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

  @Mixin private ChannelMixin channel = new ChannelMixin();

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
    ChannelOptions described = channel.options();
    if (saved == null
        && values.isEmpty()
        && !described.isGiven()
        && ChannelLaw.Form.of(String.valueOf(model)).isEmpty()) {
      throw new BadInputException(
          "Give the parameters, as --model linear --set K=2.3,x=0.15 or as --parameters RESULT.json; or describe the reach with --channel.");
    }
    SavedFit fit = saved == null ? null : SavedFit.read(saved, model);
    ParameterSet parameters =
        overridden(withChannel(fit == null ? defaults(described) : fit.parameters(), described));
    if (lateral && !parameters.lateral()) {
      throw new BadInputException(
          "--lateral needs a value for alpha. Add one, as in --set alpha=0.05.");
    }
    var request =
        new RouteRequest(
            onlyFlood(extensions), parameters, fit == null ? Double.NaN : fit.peakInflow());
    return new RouteReport(Route.run(request, extensions));
  }

  /** A channel that is described replaces a saved one. Choosing the cells chooses the step too. */
  private ParameterSet withChannel(ParameterSet base, ChannelOptions described) {
    if (described.isGiven()) {
      ParameterSet own = base.withChannel(described.data(), "");
      return described.roughness().map(n -> own.with(ChannelLaw.ROUGHNESS, n)).orElse(own);
    }
    ChannelData kept = base.channel();
    if (kept == null) {
      if (!described.equals(ChannelOptions.NONE) && ChannelLaw.Form.of(base.model()).isEmpty()) {
        throw new BadInputException(
            "--reference-flow and --inner-step are for a channel. Add --channel, or drop them.");
      }
      return base;
    }
    boolean chooses = count(base) == ModelOptions.AUTO;
    return base.withChannel(
        described.over(chooses ? kept.with(kept.referenceFlow(), Double.NaN) : kept), base.unit());
  }

  private int count(ParameterSet base) {
    int count =
        subreaches.isEmpty()
            ? base.subreaches()
            : Typed.subreaches(subreaches.get(subreaches.size() - 1));
    if (count == ModelOptions.AUTO
        && base.channel() == null
        && ChannelLaw.Form.of(base.model()).isEmpty()) {
      throw new BadInputException(
          "Only a channel's subreaches can be chosen without a fit. Give their number.");
    }
    return count;
  }

  private ParameterSet defaults(ChannelOptions described) {
    ModelOptions usual = ModelOptions.DEFAULT;
    if (described.isGiven()) {
      String id = model == null ? ChannelLaw.Form.MCT.id() : model.toLowerCase(Locale.ROOT);
      return new ParameterSet(id, usual.scheme(), ModelOptions.AUTO, usual.initial(), Map.of(), "");
    }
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
        count(base),
        initial == null ? base.initial() : Typed.initial(initial),
        merged,
        base.unit(),
        base.channel());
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
