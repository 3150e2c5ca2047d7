package org.thalweg.muskingum;

/**
 * The storage law of one subreach, and its inverse. Arrays hold a value and then its derivatives by
 * ln K, by the law's parameters and by those of lateral flow, as in {@link Subreach}.
 */
final class StorageCurve {
  /** Newton's last correction is applied unchecked, which leaves an error of this squared. */
  private static final double TOLERANCE = 1e-7;

  /** A recession to zero ends here, before its digits are lost. */
  private static final double NOTHING = 1e-200;

  private static final int MAX_TRIALS = 120;

  private final StorageLaw law;
  private final boolean mayRunDry;
  private final double[] partials;
  private double k;
  private double[] values = {};
  private boolean dry;

  // The point last evaluated, whose tangent gives the first guess at the next.
  private double inflow;
  private double outflow;
  private double storage;

  StorageCurve(StorageLaw law, Router.Shortfall shortfall) {
    this.law = law;
    this.mayRunDry = shortfall == Router.Shortfall.RUN_DRY;
    this.partials = new double[2 + law.parameters().size()];
  }

  void reset(double k, double[] values) {
    this.k = k;
    this.values = values;
    dry = false;
  }

  /** Returns whether the outflow has been held at zero since this was last asked. */
  boolean ranDry() {
    boolean was = dry;
    dry = false;
    return was;
  }

  double storageAt(double inflow, double outflow) {
    this.inflow = inflow;
    this.outflow = outflow;
    double least = mayRunDry ? 0 : Double.NEGATIVE_INFINITY;
    storage =
        k
            * law.storage(
                inflow < least ? 0 : inflow, outflow < least ? 0 : outflow, values, partials);
    if (inflow <= 0 || outflow <= 0) {
      partials[0] = inflow < least ? 0 : partials[0];
      partials[1] = outflow < least ? 0 : partials[1];
      for (int i = 0; i < partials.length; i++) {
        partials[i] = Double.isFinite(partials[i]) ? partials[i] : 0;
      }
    }
    return storage;
  }

  /** Fills in the storage at these flows. */
  void fill(double[] in, double[] out, double[] stored) {
    stored[0] = storageAt(in[0], out[0]);
    for (int i = 1; i < stored.length; i++) {
      stored[i] = byParameter(i) + k * (partials[0] * in[i] + partials[1] * out[i]);
    }
  }

  /** Fills in the outflow at which the reach holds a storage; NaN if there is none. */
  void solve(double[] stored, double[] in, double[] out) {
    out[0] = root(stored[0], 0, in[0]);
    for (int i = 1; i < out.length; i++) {
      out[i] = (stored[i] - byParameter(i) - byInflow() * in[i]) * perStorage(out[0], 0);
    }
  }

  /** Returns ∂S/∂J at the last root. */
  double byInflow() {
    return k * partials[0];
  }

  /** Returns how the last root moves with its total. */
  double perStorage(double root, double hours) {
    double slope = k * partials[1] + hours;
    return root == 0 && (mayRunDry || slope == 0) ? 0 : 1 / slope;
  }

  /** Returns ∂S by a parameter at the last root, numbered as in a flow's array. */
  double byParameter(int index) {
    return index == 1 ? storage : index < partials.length ? k * partials[index] : 0;
  }

  /**
   * Returns the outflow O for which S(J, O) + hours·O = total; NaN if there is none. It is Newton's
   * method inside a bracket. Where the law has no value, the outflow is too low.
   */
  double root(double total, double hours, double in) {
    double excess = storage + k * partials[0] * (in - inflow) + hours * outflow - total;
    double trial = outflow - excess / (k * partials[1] + hours);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_TRIALS && Double.isFinite(total); count++) {
      if (!(low < trial && trial < high)) {
        trial = between(low, high, Math.abs(in));
      }
      if (mayRunDry && trial < 0) {
        trial = 0;
      }
      excess = storageAt(in, trial) + hours * trial - total;
      double step = excess / (k * partials[1] + hours);
      if (Math.abs(excess) <= TOLERANCE * (Math.abs(storage) + hours * Math.abs(trial))
          && Math.abs(step) <= TOLERANCE * (Math.abs(trial) + Math.abs(in))) {
        return trial - step;
      }
      if (Math.abs(excess) < NOTHING) {
        return trial;
      }
      if (excess > 0 && mayRunDry && trial == 0) {
        dry = true;
        return 0;
      }
      if (excess > 0) {
        high = trial;
      } else {
        low = trial;
      }
      trial -= step;
    }
    return Double.NaN;
  }

  /** Tries zero first, where many laws end, and closes in on it quickly. */
  private static double between(double low, double high, double flow) {
    if (low < 0 && high > 0) {
      return 0;
    }
    if (Double.isInfinite(high)) {
      return low + flow > 0 ? 4 * low + flow : 1;
    }
    if (Double.isInfinite(low)) {
      return high - flow < 0 ? 4 * high - flow : -1;
    }
    return low == 0 ? high / 16 : (low + high) / 2;
  }
}
