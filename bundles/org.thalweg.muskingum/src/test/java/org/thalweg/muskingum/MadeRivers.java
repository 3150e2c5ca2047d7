package org.thalweg.muskingum;

import static org.thalweg.muskingum.SampleFloods.hourly;
import static org.thalweg.muskingum.SampleFloods.wave;

import java.util.Random;

/** Long hourly records, whose outflow is made from a known reach. */
public final class MadeRivers {
  private MadeRivers() {}

  /** Returns daily waves, lower at weekends, on a slowly changing flow. */
  public static Flood regulated(int days) {
    return hourly(
        24 * days,
        t -> 100 + 15 * Math.sin(t / 70) + (t % 168 < 120 ? 35 : 20) * Math.sin(Math.PI * t / 12));
  }

  /** Returns a storm of another size every 100 hours. */
  public static Flood stormy(int storms) {
    return hourly(100 * storms, t -> 12 + (30 + (int) (t / 100) * 37 % 170) * wave(t % 100, 16));
  }

  /** Returns a reach's outflow with relative errors, each of which keeps a share of the last. */
  public static Flood gauged(
      Flood inflow, Reach reach, double size, double persistence, long seed) {
    var random = new Random(seed);
    double[] outflow = reach.route(inflow).outflow();
    double error = 0;
    for (int row = 0; row < outflow.length; row++) {
      error =
          persistence * error + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
      outflow[row] *= 1 + size * error;
    }
    return inflow.withOutflow(outflow);
  }
}
