package org.thalweg.unconstrained.app.curve.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.formula.Equation;
import org.thalweg.formula.Formula;
import org.thalweg.formula.Variables;
import org.thalweg.reports.Text;
import org.thalweg.unconstrained.app.curve.data.CurveData;

/**
 * What each name on the right of a formula stands for, in alphabetical order.
 *
 * @param predictors those that head a column
 * @param parameters the rest, whether fitted or fixed
 */
public record Roles(Equation equation, List<String> predictors, List<String> parameters) {
  private static final int MOST_PARAMETERS = 100;

  /**
   * Sorts the names, and checks the settings against them.
   *
   * @throws BadInputException if they do not fit together
   */
  public static Roles of(CurveData data, CurveSettings settings) {
    Equation equation = Equation.parse(settings.formula());
    List<String> names = alphabetical(equation.right());
    var roles =
        new Roles(
            equation,
            names.stream().filter(name -> data.column(name).isPresent()).toList(),
            names.stream().filter(name -> data.column(name).isEmpty()).toList());
    roles.checkLeft(data, settings);
    roles.checkRight(data);
    roles.checkGiven(data, settings);
    return roles;
  }

  private static List<String> alphabetical(Formula formula) {
    if (formula.names().isEmpty()) {
      return List.of();
    }
    Variables variables = Variables.of(List.of(formula));
    return IntStream.range(0, variables.size()).mapToObj(variables::name).toList();
  }

  private void checkLeft(CurveData data, CurveSettings settings) {
    for (String name : equation.left().names()) {
      if (data.column(name).isEmpty() && !settings.fixed().containsKey(name)) {
        throw equation.faultAt(name, "The left side is data, but " + noColumn(data, name));
      }
    }
    if (equation.left().names().stream().allMatch(name -> data.column(name).isEmpty())) {
      throw equation.faultAt("=", "The left side must name a column: " + data.listNames() + ".");
    }
    for (String name : settings.parsedWeights().map(Formula::names).orElse(List.of())) {
      if (data.column(name).isEmpty() && !settings.fixed().containsKey(name)) {
        throw new BadInputException("The weights are data, but " + noColumn(data, name));
      }
    }
  }

  private void checkRight(CurveData data) {
    if (predictors.isEmpty() && parameters.size() != 1) {
      throw parameters.stream()
          .filter(name -> inOtherCase(data, name).isPresent())
          .findFirst()
          .map(
              name ->
                  equation.faultAt(name, "The right side needs data, but " + noColumn(data, name)))
          .orElse(
              equation.faultAt(
                  "=",
                  "No name on the right heads a column. Use one of: " + data.listNames() + "."));
    }
    if (parameters.size() > MOST_PARAMETERS) {
      throw equation.faultAt(
          parameters.get(MOST_PARAMETERS),
          "A curve may have at most " + MOST_PARAMETERS + " parameters. Simplify it.");
    }
  }

  private static String noColumn(CurveData data, String name) {
    return "'%s' heads no column of %s. %s."
        .formatted(
            name,
            data.title(),
            inOtherCase(data, name)
                .map(other -> "Capitals count: write " + other)
                .orElse("Use one of: " + data.listNames()));
  }

  static Optional<String> inOtherCase(CurveData data, String name) {
    return data.names().stream().filter(name::equalsIgnoreCase).findFirst();
  }

  private void checkGiven(CurveData data, CurveSettings settings) {
    settings.start().keySet().forEach(name -> requireParameter(data, "a start", name));
    settings.bounds().keySet().forEach(name -> requireParameter(data, "bounds", name));
    for (String name : settings.fixed().keySet()) {
      if (data.column(name).isPresent() || !settings.names().contains(name)) {
        requireParameter(data, "a fixed value", name);
      }
    }
    for (Map<String, Double> given : List.of(settings.start(), settings.fixed())) {
      given.forEach(
          (name, value) -> {
            Range range = settings.bounds().getOrDefault(name, Range.ALL);
            if (!(value >= range.low() && value <= range.high())) {
              throw new BadInputException(
                  "%s=%s lies outside its bounds, %s. Change one or the other."
                      .formatted(name, Text.number(value, 15), range));
            }
          });
    }
  }

  private void requireParameter(CurveData data, String what, String name) {
    if (data.column(name).isPresent()) {
      throw new BadInputException(
          "%s heads a column, so it is data and cannot have %s. Give the parameter another name."
              .formatted(name, what));
    }
    if (!parameters.contains(name)) {
      throw new BadInputException(
          "%s cannot have %s, since it is not in the formula. The parameters are: %s."
              .formatted(name, what, String.join(", ", parameters)));
    }
  }
}
