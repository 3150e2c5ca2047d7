package org.thalweg.muskingum.channel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.channel.Channels.BASE;
import static org.thalweg.muskingum.channel.Channels.NONE;
import static org.thalweg.muskingum.channel.Channels.column;
import static org.thalweg.muskingum.channel.Channels.flood;
import static org.thalweg.muskingum.channel.Channels.law;
import static org.thalweg.muskingum.channel.Channels.peak;
import static org.thalweg.muskingum.channel.Channels.route;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.channel.ChannelLaw.Form;

/**
 * The tables come from an independent program, and hold Todini's published peaks beside its own.
 */
class ChannelRoutingTest {
  @ParameterizedTest
  @CsvFileSource(resources = "todini-peaks.csv", numLinesToSkip = 1)
  void givesTodinisPeaks(
      double width,
      double side,
      double slope,
      double n,
      double dx,
      double dt,
      int cells,
      double published,
      double computed) {
    var channel = new Channel(dx * cells, slope, n, new Trapezoid(width, side));

    double peak = peak(route(law(Form.MCT, channel), cells, dt / 3600, flood(100, dt / 3600, 96)));

    assertEquals(computed, peak, 1e-5);
    // His peaks at the two longest steps are not reproduced by either program.
    assertEquals(published, peak, dt > 3600 ? 0.6 : side > 0 ? 0.03 : 0.005);
  }

  @ParameterizedTest
  @CsvSource({"50, 0, 2", "0, 5, 3", "15, 5, 4"})
  void givesTodinisHydrographs(double width, double side, int column) {
    var channel = new Channel(100_000, 0.00025, 0.035, new Trapezoid(width, side));

    assertArrayEquals(
        column("todini-series.csv", column),
        route(law(Form.MCT, channel), 50, 0.5, flood(100, 0.5, 96)),
        2e-5);
  }

  /** Ponce states c and B, so the channel is the trapezoid that has them at 1,110 m³/s. */
  @Test
  void givesPoncesHydrograph() {
    double celerity = 1.58 * 1110 / 440;
    // In a triangle c = 4Q/3A, which sets the depth, and then Manning's law sets n.
    double area = 4 * 1110 / (3 * celerity);
    double depth = 2 * area / 115;
    double radius = area / Math.hypot(115, 2 * depth);
    double n = area * Math.pow(radius, 2.0 / 3) * Math.sqrt(0.001) / 1110;
    var channel = new Channel(14_000, 0.001, n, new Trapezoid(0, 115 / (2 * depth)));
    var law = new ChannelLaw(Form.CUNGE, channel, 1, 1110, NONE, false);

    assertArrayEquals(column("ponce.csv", 2), route(law, 1, 1, column("ponce.csv", 1)), 1e-5);
  }

  @Test
  void theWeightOfShortCellsIsNegative() {
    assertTrue(BASE.equivalent(500, 50).weight() < -4);
  }

  @Property(seed = "16", tries = 60)
  void noWaterIsLostAndNoFlowIsNegativeOnABedThatRunsDry(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int cells, @ForAll boolean compound) {
    var random = new Random(seed);
    Section section =
        compound ? Channels.plains(200, true) : new Trapezoid(30 * random.nextDouble(), 2);
    var channel = new Channel(20_000, Math.pow(10, -2 - 2 * random.nextDouble()), 0.04, section);
    double[] inflow = new double[300];
    Arrays.setAll(
        inflow, t -> t == 0 || t / 20 % 2 == 0 || t > 200 ? 0 : 600 * random.nextDouble());
    double[] flow = inflow.clone();

    double stored = new ChannelSeries(law(Form.MCT, channel), cells, 0.25).route(0.04, flow, 300);

    double in = 0.25 * Arrays.stream(inflow).sum();
    double out = 0.25 * (Arrays.stream(flow).sum() - flow[299] / 2);
    assertEquals(0, (in - out - stored) / in, 1e-12);
    assertEquals(0, stored / in, 0.1);
    assertTrue(Arrays.stream(flow).allMatch(value -> value >= 0));
  }

  @ParameterizedTest
  @CsvSource({
    "MCT, false, 100, 9",
    "MCT, true, 30, 0.4",
    "MCT, false, 0, 0.4",
    "CUNGE, false, 100, 0.4",
    "CUNGE, true, 30, 9"
  })
  void theAdjointIsTheDerivative(Form form, boolean compound, double base, double innerStep) {
    var channel =
        new Channel(
            30_000, 0.0005, 0.035, compound ? Channels.plains(100, true) : new Trapezoid(20, 2));
    var series = new ChannelSeries(law(form, channel).withInnerStep(innerStep), 7, 1);
    double[] inflow = flood(base, 1, 60);
    double[] weights = new Random(1).doubles(inflow.length).toArray();
    double[] nudge = new Random(2).doubles(inflow.length).toArray();
    double[] slopes = weights.clone();
    double[] sums = new double[2];
    double step = 1e-6;

    double exact = series.adjoint(0.035, inflow, slopes, inflow.length);
    exact +=
        IntStream.range(0, slopes.length).mapToDouble(t -> slopes[t] * nudge[t] * inflow[t]).sum();
    for (int side = 0; side < 2; side++) {
      double move = side == 0 ? -step : step;
      double[] flow =
          IntStream.range(0, inflow.length)
              .mapToDouble(t -> inflow[t] * (1 + move * nudge[t]))
              .toArray();
      series.route(0.035 * Math.exp(move), flow, flow.length);
      sums[side] = IntStream.range(0, flow.length).mapToDouble(t -> flow[t] * weights[t]).sum();
    }

    assertEquals(1, (sums[1] - sums[0]) / (2 * step) / exact, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "0.002, 100, 0.5",
    "0.00025, 100, 0.5",
    "0.00025, 0, 0.5",
    "0.00025, 100, 6",
    "0.0001, 100, 3"
  })
  void theChosenGridGivesThePeakOfAMuchFinerOne(double slope, double base, double stepHours) {
    ChannelLaw law = law(Form.MCT, new Channel(100_000, slope, 0.035, new Trapezoid(50, 0)));
    double[] inflow = flood(base, stepHours, 96);

    Grid grid =
        Grid.choose(law, FloodScale.of(List.of(Flood.of(Channels.hours(stepHours, 96), inflow))));

    double fine = peak(route(law.withInnerStep(0.1), 400, stepHours, inflow));
    assertEquals(
        fine,
        peak(route(law.withInnerStep(grid.innerStepHours()), grid.cells(), stepHours, inflow)),
        0.005 * fine);
  }

  @Test
  void cungesChosenGridHasNoNegativeCoefficient() {
    for (double slope : new double[] {0.01, 0.002, 0.0005}) {
      var channel = new Channel(40_000, slope, 0.035, new Trapezoid(50, 0));
      ChannelLaw law = law(Form.CUNGE, channel);

      Grid grid = Grid.choose(law, new FloodScale(100, 900, 12, 6));

      double[] coefficients =
          channel.equivalent(500, grid.cells()).coefficients(grid.innerStepHours());
      assertTrue(Arrays.stream(coefficients).allMatch(c -> c >= 0), Arrays.toString(coefficients));
    }
  }
}
