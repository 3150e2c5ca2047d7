package org.thalweg.muskingum;

/**
 * The trapezoid step of a law that can be solved without iteration. It takes the ordinary steps,
 * and leaves any other, such as one that nears a dry bed, to Newton's method.
 */
abstract class DirectSolution {
  /** With fewer steps than this to a routing, a table of roots would not repay its making. */
  private static final long WORTH_A_TABLE = 4000;

  /** Steps that differ by less than this share are the same but for rounding. */
  private static final double SAME_STEP = 1e-9;

  /** The lowest flow that the law takes as it is. */
  final double least;

  /** Half the flood's usual step. */
  final double usualHalf;

  double k;
  double x;

  private DirectSolution(Flood flood, Router.Shortfall shortfall) {
    least = shortfall == Router.Shortfall.RUN_DRY ? Double.MIN_NORMAL : Double.NEGATIVE_INFINITY;
    usualHalf = flood.stepHours() / 2;
  }

  static DirectSolution of(Model model, Flood flood, Router.Shortfall shortfall) {
    StorageLaw law = model.law();
    boolean tabulate = (long) flood.size() * model.subreaches() >= WORTH_A_TABLE;
    if (law.equals(StorageLaws.LINEAR)) {
      return new Linear(flood, shortfall);
    }
    if (tabulate && law.equals(StorageLaws.GILL)) {
      return new PowerOfSum(flood, shortfall);
    }
    if (tabulate && (law.equals(StorageLaws.CHOW) || law.equals(StorageLaws.GAVILAN))) {
      return new SumOfPowers(flood, shortfall);
    }
    return new None(flood, shortfall);
  }

  /** Takes one subreach's K, and the law's own values. */
  void reset(double subreachK, double[] values) {
    k = subreachK;
    x = values.length == 0 ? 0 : values[0];
  }

  /** Solves steps in turn from one on, and returns the first that it has left. */
  abstract int solve(TrapezoidSteps steps, double[] flow, int from, int to);

  final boolean isUsual(double half) {
    return Math.abs(half - usualHalf) <= SAME_STEP * usualHalf;
  }

  private static final class None extends DirectSolution {
    None(Flood flood, Router.Shortfall shortfall) {
      super(flood, shortfall);
    }

    @Override
    int solve(TrapezoidSteps steps, double[] flow, int from, int to) {
      return from;
    }
  }

  /** S = k[xJ + (1 − x)O]. */
  private static final class Linear extends DirectSolution {
    Linear(Flood flood, Router.Shortfall shortfall) {
      super(flood, shortfall);
    }

    @Override
    int solve(TrapezoidSteps steps, double[] flow, int from, int to) {
      double carried = steps.carried;
      double[] byK = steps.byParameter[1];
      double[] byX = steps.byParameter[2];
      int i = from;
      for (; i < to; i++) {
        double in = flow[steps.first + i];
        double perStorage = 1 / (k * (1 - x) + steps.half[i]);
        double forced = (steps.half[i] - k * x) * perStorage * in;
        double out = perStorage * carried + forced;
        if (!(in > least && out > least && out < Double.MAX_VALUE)) {
          break;
        }
        double span = steps.half[i] + steps.half[i + 1];
        carried = (1 - span * perStorage) * carried + span * (in - forced);
        flow[steps.first + i] = out;
        steps.linearise(i, k * x, perStorage);
        byX[i] = k * (in - out);
        byK[i] = k * out + x * byX[i];
      }
      steps.carried = carried;
      return i;
    }
  }

  /** S = kWᵐ with W = xJ + (1 − x)O, so that kWᵐ + hW/(1 − x) is known. */
  private static final class PowerOfSum extends DirectSolution {
    private final PowerRoots roots = new PowerRoots();
    private double m;

    PowerOfSum(Flood flood, Router.Shortfall shortfall) {
      super(flood, shortfall);
    }

    @Override
    void reset(double subreachK, double[] values) {
      super.reset(subreachK, values);
      m = values[1];
      roots.reset(k, m, usualHalf / (1 - x));
    }

    @Override
    int solve(TrapezoidSteps steps, double[] flow, int from, int to) {
      double carried = steps.carried;
      double[][] slopes = steps.byParameter;
      double perWeight = 1 / (1 - x);
      double factor = usualHalf * perWeight;
      int i = from;
      for (; i < to; i++) {
        double in = flow[steps.first + i];
        double total = carried + factor * in;
        if (!(total > PowerRoots.SMALLEST && isUsual(steps.half[i]))) {
          break;
        }
        int node = roots.nodeNear(total);
        double weighted = roots.root(node, total);
        double out = (weighted - x * in) * perWeight;
        if (!(weighted > 0 && in > least && out > least)) {
          break;
        }
        double span = (steps.half[i] + steps.half[i + 1]) * perWeight;
        carried = carried + span * in - span * weighted;
        flow[steps.first + i] = out;
        double storage = total - factor * weighted;
        double byWeighted = m * storage / weighted;
        steps.linearise(i, x * byWeighted, perWeight / (byWeighted + factor));
        slopes[1][i] = storage;
        slopes[2][i] = byWeighted * (in - out);
        slopes[3][i] = storage * roots.logRoot(node, total);
      }
      steps.carried = carried;
      return i;
    }
  }

  /** S = k[xJᵃ + (1 − x)Oᵇ], so that k(1 − x)Oᵇ + hO is known. In Chow's law a is b. */
  private static final class SumOfPowers extends DirectSolution {
    private final PowerRoots roots = new PowerRoots();
    private double[] values = {};

    SumOfPowers(Flood flood, Router.Shortfall shortfall) {
      super(flood, shortfall);
    }

    @Override
    void reset(double subreachK, double[] lawValues) {
      super.reset(subreachK, lawValues);
      values = lawValues;
      roots.reset(k * (1 - x), values[values.length - 1], usualHalf);
    }

    @Override
    int solve(TrapezoidSteps steps, double[] flow, int from, int to) {
      double carried = steps.carried;
      double[][] slopes = steps.byParameter;
      double a = values[1];
      double b = values[values.length - 1];
      int i = from;
      for (; i < to; i++) {
        double in = flow[steps.first + i];
        double logIn = Math.log(in);
        double upstream = k * Math.exp(a * logIn);
        double total = carried + (usualHalf * in - x * upstream);
        if (!(in > 0 && total > PowerRoots.SMALLEST && isUsual(steps.half[i]))) {
          break;
        }
        int node = roots.nodeNear(total);
        double out = roots.root(node, total);
        if (!(out > 0)) {
          break;
        }
        carried += (steps.half[i] + steps.half[i + 1]) * (in - out);
        flow[steps.first + i] = out;
        double stored = total - usualHalf * out;
        steps.linearise(i, x * a * upstream / in, out / (b * stored + usualHalf * out));
        slopes[1][i] = x * upstream + stored;
        slopes[2][i] = upstream - stored / (1 - x);
        slopes[1 + values.length][i] = 0;
        slopes[3][i] = x * upstream * logIn;
        slopes[1 + values.length][i] += stored * roots.logRoot(node, total);
      }
      steps.carried = carried;
      return i;
    }
  }
}
