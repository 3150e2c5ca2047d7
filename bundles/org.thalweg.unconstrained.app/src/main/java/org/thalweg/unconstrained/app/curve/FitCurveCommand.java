package org.thalweg.unconstrained.app.curve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.reports.Report;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.data.DataFile;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg fit-curve}. */
@Component(service = Command.class)
public final class FitCurveCommand implements Command {
  @Parameters(paramLabel = "FILE", description = "A workbook or a text file, with headed columns.")
  private Path file = Path.of("");

  @Option(
      names = "--formula",
      order = 1,
      required = true,
      paramLabel = "TEXT",
      description = "The curve, such as \"Q = a*(h - h0)^b\" or \"log(y) = a - b*x\".")
  private String formula = "";

  @Option(
      names = "--start",
      order = 2,
      paramLabel = "a=1,b=2",
      description = "Where to start, for some or all of the parameters. None is needed.")
  private List<String> start = new ArrayList<>();

  @Option(
      names = "--bounds",
      order = 3,
      paramLabel = "a=0:,b=1:3",
      description = "Ranges to stay in. Either end may be left out.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--fix",
      order = 4,
      paramLabel = "b=1.5",
      description = "Parameters that are not to be fitted.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--weights",
      order = 5,
      paramLabel = "TEXT",
      description =
          "A column, or a formula of columns such as \"1/Q^2\": 1/variance, to any scale.")
  private String weights = "";

  @Option(
      names = "--column",
      order = 6,
      paramLabel = "NAME=HEADING",
      description = "Which column a name stands for, by heading or letter. May be repeated.")
  private Map<String, String> aliases = new LinkedHashMap<>();

  @Option(
      names = "--sheet",
      order = 7,
      paramLabel = "NAME",
      description = "The sheet to read, by name or number (default: the first with the columns).")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      order = 8,
      paramLabel = "point|comma",
      description = "The decimal mark of numbers such as 1,234.")
  private @Nullable DecimalMark decimal;

  @Override
  public String id() {
    return "fit-curve";
  }

  @Override
  public String name() {
    return "Fit a typed formula to the columns of a table";
  }

  @Override
  public String description() {
    return "Names that head a column are data, and the rest are parameters, fitted by least squares.";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    // A later start replaces an earlier one, so that a warning's remedy can be added as it is.
    Map<String, Double> starts = new LinkedHashMap<>();
    start.forEach(text -> starts.putAll(Assignments.values(text, "a=1,b=2.5")));
    var settings =
        new CurveSettings(
            formula,
            starts,
            Assignments.ranges(String.join(",", bounds), "a=0:,b=1:3"),
            Assignments.values(String.join(",", fixed), "b=1.5"),
            weights);
    return new CurveStudy(read(settings), settings, null).fit(progress);
  }

  private CurveData read(CurveSettings settings) {
    var names = settings.names();
    for (String name : aliases.keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            "--column gives a column to %s, which is not in the formula. Write --column NAME=HEADING."
                .formatted(name));
      }
    }
    DataFile whole = DataFile.open(file);
    return (sheet == null ? whole : whole.sheet(sheet)).columns(names, aliases, decimal);
  }
}
