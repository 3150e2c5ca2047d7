package org.thalweg.muskingum.app.calibrate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.app.MadeFloods.BUILT_IN;
import static org.thalweg.muskingum.app.MadeFloods.LINEAR;
import static org.thalweg.muskingum.app.MadeFloods.bell;
import static org.thalweg.muskingum.app.MadeFloods.calibrate;
import static org.thalweg.muskingum.app.MadeFloods.wilson;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.Typed;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteRequest;
import org.thalweg.muskingum.fit.Constraints;
import org.thalweg.reports.json.Json;

class CalibrateTest {
  private static final ModelOptions ALL = ModelOptions.DEFAULT.withModel(ModelOptions.ALL);

  private record Broken(String id, String name) implements StorageLaw {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.weight(0.5));
    }

    @Override
    public double storage(double inflow, double outflow, double[] values, double[] partials) {
      throw new IllegalStateException("out of order");
    }
  }

  private static ImportedFlood routed(
      String name, double[] inflow, String model, Map<String, Double> values) {
    var parameters = new ParameterSet(model, Scheme.TRAPEZOID, 1, Initial.INFLOW, values, "");
    ImportedFlood unrouted = MadeFloods.flood(name, 1, inflow, inflow, "");
    return MadeFloods.flood(
        name,
        1,
        inflow,
        Route.run(RouteRequest.of(unrouted, parameters), BUILT_IN).routed().outflow(),
        "");
  }

  @Test
  void ranksAllModelsAndLetsABrokenPlugInFailAlone() {
    CalibrationOutcome outcome =
        Calibrate.run(
            CalibrationRequest.of(List.of(wilson()), ALL),
            MadeFloods.with(new Broken("broken", "")),
            Progress.NONE);

    assertEquals(5, outcome.fits().size());
    assertEquals("linear", outcome.fits().get(4).parameters().model());
    assertTrue(
        outcome.recommendation().startsWith("Use the " + outcome.best().parameters().model()));
    assertTrue(
        outcome.recommendation().contains("take gill, the best that is well determined"),
        outcome::recommendation);
    assertEquals("broken", outcome.failures().get(0).model());
    assertTrue(outcome.failures().get(0).message().contains("out of order"));
  }

  @Test
  void recommendsTheSimplestModelThatIsRight() {
    assertEquals(
        "linear",
        calibrate(ALL, routed("a", bell(20, 100, 8), "linear", Map.of("K", 4.0, "x", 0.1)))
            .best()
            .parameters()
            .model());
  }

  @Test
  void validationIsLeftOutOfTheFitAndDecidesTheRanking() {
    Map<String, Double> truth = Map.of("K", 0.6, "x", 0.1, "m", 1.5);
    ImportedFlood small = routed("small", bell(20, 40, 8), "gill", truth);
    ImportedFlood large = routed("large", bell(20, 300, 8), "gill", truth);
    CalibrationOutcome outcome =
        Calibrate.run(
            new CalibrationRequest(List.of(small), List.of(large), ALL, "ssq", "default"),
            BUILT_IN,
            Progress.NONE);

    assertEquals("gill", outcome.best().parameters().model());
    assertTrue(outcome.recommendation().contains("validation"));
    ModelFit linear = outcome.fits().get(4);
    assertEquals(calibrate(LINEAR, small).best().parameters(), linear.parameters());
    assertTrue(linear.validation().rmse() > 10 * linear.fit().rmse());
  }

  @Test
  void givesTheUnitOfK() {
    assertEquals("h", calibrate(LINEAR, wilson()).best().unitOfK());
    assertEquals("h·(m³/s)^-1.37", calibrate(ModelOptions.DEFAULT, wilson()).best().unitOfK());
  }

  @Test
  void anOutcomeSurvivesAStudyFile() {
    CalibrationOutcome outcome =
        calibrate(
            ALL.withConstraints(
                new Constraints(Typed.bounds("x=:0.4"), Map.of("n", 1.0), Map.of())),
            wilson());
    Gson gson = Json.lossless().create();

    assertEquals(
        new CalibrationReport(outcome).summary(),
        new CalibrationReport(gson.fromJson(gson.toJson(outcome), CalibrationOutcome.class))
            .summary());
  }

  @Test
  void routingTheFittedParametersRepeatsTheFit() {
    ModelFit fit =
        calibrate(
                ModelOptions.DEFAULT.withLateral(true).withSubreaches(2).withScheme(Scheme.RK4),
                wilson())
            .best();

    assertArrayEquals(
        fit.floods().get(0).outflow(),
        Route.run(RouteRequest.of(wilson(), fit.parameters()), BUILT_IN).routed().outflow());
  }

  @Test
  void routingFarAboveTheFittedFlowsIsFlagged() {
    double[] tripled = Arrays.stream(wilson().inflow()).map(flow -> 3 * flow).toArray();
    var request =
        new RouteRequest(
            MadeFloods.flood("design", 6, tripled, tripled, ""),
            calibrate(ModelOptions.DEFAULT, wilson()).best().parameters(),
            111);

    assertTrue(
        Route.run(request, BUILT_IN).warnings().stream()
            .anyMatch(warning -> warning.code().equals("extrapolation")));
  }

  @Test
  void refusesMixedUnitsAndUnknownParameters() {
    ImportedFlood inFeet =
        MadeFloods.flood("feet", 6, wilson().inflow(), wilson().outflow(), "cfs");
    ParameterSet metric = calibrate(ModelOptions.DEFAULT, wilson()).best().parameters();

    assertRefused("different units", () -> calibrate(LINEAR, wilson(), inFeet));
    assertRefused(
        "only for flows in m³/s", () -> Route.run(RouteRequest.of(inFeet, metric), BUILT_IN));
    assertRefused(
        "no parameter 'm'",
        () ->
            calibrate(
                LINEAR.withConstraints(new Constraints(Map.of(), Map.of("m", 2.0), Map.of())),
                wilson()));
    assertRefused("decimal points", () -> Typed.values("K=2,3"));
    assertRefused("euler-next", () -> Typed.scheme("verlet"));
  }

  private static void assertRefused(String cause, Executable work) {
    String message = assertThrows(BadInputException.class, work).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
