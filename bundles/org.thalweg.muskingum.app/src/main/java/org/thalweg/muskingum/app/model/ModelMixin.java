package org.thalweg.muskingum.app.model;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.muskingum.fit.Constraints;
import picocli.CommandLine.Option;

/** The options that describe a model to fit, as a picocli mixin. */
public final class ModelMixin {
  @Option(
      names = "--model",
      paramLabel = "ID",
      description =
          "The storage law: linear, gill (default), chow, gavilan, easa; or all, to compare them.")
  private String model = ModelOptions.DEFAULT.model();

  @Option(names = "--lateral", description = "Fit a lateral flow too, in proportion to the inflow.")
  private boolean lateral;

  @Option(
      names = "--subreaches",
      paramLabel = "N|auto",
      description = "Equal reaches in series (default: 1).")
  private String subreaches = "1";

  @Option(
      names = "--scheme",
      paramLabel = "ID",
      description = "How time is stepped: trapezoid (default), euler, euler-next, rk4.")
  private String scheme = ModelOptions.DEFAULT.scheme().id();

  @Option(
      names = "--initial",
      paramLabel = "observed|inflow",
      description = "Where the first outflow comes from (default: observed).")
  private String initial = ModelOptions.DEFAULT.initial().id();

  @Option(
      names = "--bounds",
      paramLabel = "x=-1:0.99",
      description = "Ranges in place of the default ones.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "m=1.5",
      description = "Parameters that are not to be fitted.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "K=1,x=0.2",
      description = "A start to try beside the search's own. None is needed.")
  private List<String> start = new ArrayList<>();

  /** Returns what the user typed. */
  public ModelOptions options() {
    var constraints =
        new Constraints(
            Typed.bounds(String.join(",", bounds)),
            Typed.values(String.join(",", fixed)),
            Typed.values(String.join(",", start)));
    return new ModelOptions(
        model,
        Typed.scheme(scheme),
        lateral,
        Typed.subreaches(subreaches),
        Typed.initial(initial),
        constraints);
  }
}
