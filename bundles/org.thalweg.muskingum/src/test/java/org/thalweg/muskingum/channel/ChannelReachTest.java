package org.thalweg.muskingum.channel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.channel.ChannelLaw.Form;

/**
 * A channel as the law of a model, on uneven steps, from an observed outflow, with lateral flow.
 */
class ChannelReachTest {
  @ParameterizedTest
  @CsvSource({
    "MCT, true, 9",
    "MCT, true, 0.3",
    "MCT, false, 0.3",
    "CUNGE, true, 0.3",
    "CUNGE, false, 9"
  })
  void theSensitivitiesAreTheDerivativesAndTheVolumeBalances(
      Form form, boolean trapezoid, double innerStep) {
    var channel =
        new Channel(
            30_000, 0.0005, 0.03, trapezoid ? new Trapezoid(25, 2) : Channels.plains(100, true));
    Model model =
        Model.of(new ChannelLaw(form, channel, 1, 400, innerStep, trapezoid))
            .withSubreaches(9)
            .withLateral(true, true);
    double[] inflow = Channels.flood(60, 0.2, 120);
    double[] hours =
        IntStream.range(0, inflow.length).mapToDouble(i -> 0.5 * i + 0.2 * (i % 2)).toArray();
    double[] observed = new double[inflow.length];
    Arrays.fill(observed, 90);
    Flood flood = Flood.of(hours, inflow, observed);
    double[] values = trapezoid ? new double[] {0.04, 33, 0.1, 5} : new double[] {0.04, 0.1, 5};
    var reach = new Reach(model, values);
    var router = new Router(model, flood, Router.Shortfall.FAIL, true);

    router.route(reach);

    assertArrayEquals(reach.route(flood).outflow(), router.outflow(), 1e-9);
    assertEquals(0, reach.route(flood).massError(), 1e-12);
    for (int i = 0; i < values.length; i++) {
      double[] up = moved(reach, i, 1e-6).route(flood).outflow();
      double[] down = moved(reach, i, -1e-6).route(flood).outflow();
      for (int row = 0; row < up.length; row++) {
        double exact = router.sensitivity(i)[row] * (i == 0 ? 1 : values[i]);
        assertEquals(
            (up[row] - down[row]) / 2e-6, exact, 1e-4, model.names().get(i) + " at " + row);
      }
    }
  }

  private static Reach moved(Reach reach, int parameter, double share) {
    double[] values = reach.values().clone();
    values[parameter] *= 1 + share;
    return new Reach(reach.model(), values);
  }
}
