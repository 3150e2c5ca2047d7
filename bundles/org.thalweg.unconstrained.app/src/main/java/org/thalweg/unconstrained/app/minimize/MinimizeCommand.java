package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;
import org.thalweg.unconstrained.app.SolverOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code thalweg minimize}. */
@Component(service = Command.class)
public final class MinimizeCommand implements Command {
  @Option(
      names = "--problem",
      order = 1,
      paramLabel = "ID",
      description = "A test problem. See 'thalweg list problems'.")
  private @Nullable String problem;

  @Option(
      names = "--formula",
      order = 2,
      paramLabel = "TEXT",
      description = "Your own function, such as \"(x-1)^2 + y^2\" or \"sum(i=1..n, x[i]^4)\".")
  private @Nullable String formula;

  @Option(
      names = "--size",
      order = 3,
      paramLabel = "N",
      description = "The number of variables (1000 for a scalable problem).")
  private @Nullable Integer size;

  @Option(
      names = "--start",
      order = 4,
      paramLabel = "X,Y,...",
      description =
          "By name, as in x=1,y=2, or in order and repeated to fill the point (a problem's standard start; 0.5 for a formula).")
  private List<String> start = new ArrayList<>();

  @Option(
      names = "--bounds",
      order = 5,
      paramLabel = "RANGES",
      description = "By name, as in x=0:1,y=:5, or one range, as in 0:1, for every variable.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--method",
      order = 6,
      split = ",",
      paramLabel = "ID",
      hideParamSyntax = true,
      description = "The method (default), or several to compare. See 'thalweg list methods'.")
  private List<String> methods = new ArrayList<>(List.of("default"));

  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public String id() {
    return "minimize";
  }

  @Override
  public String name() {
    return "Minimise a test problem or a typed formula";
  }

  @Override
  public String description() {
    return "A method brings its paper's line search, settings and stop rule; the options swap them.";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    var request =
        new MinimizeRequest(
            new FunctionChoice(problem, formula, size, List.of())
                .withStart(String.join(",", start))
                .withBounds(String.join(",", bounds)),
            solver.applyTo(methods, extensions));
    return new MinimizeReport(Minimize.run(request, extensions, progress), extensions);
  }
}
