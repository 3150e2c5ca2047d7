package org.thalweg.engine.vector;

import org.thalweg.engine.method.Direction;

/** The pass result = u·a + v·b + w·(b − c), which makes each direction and each trial point. */
public final class SumPass {
  private final SplitLoop split;
  private double[] result = {};
  private double[] a = result;
  private double[] b = result;
  private double[] c = result;
  private double u;
  private double v;
  private double w;

  public SumPass(int size) {
    split = new SplitLoop(size, this::sum);
  }

  /** Sets trial = x + step·d. */
  public void place(double[] trial, double[] x, double step, double[] d) {
    run(trial, 1, x, step, d, 0, d);
  }

  /** Sets d = βd − θg + γ(g − p). */
  public void turn(double[] d, Direction next, double[] g, double[] p) {
    run(d, next.beta(), d, -next.theta(), g, next.gamma(), p);
  }

  private void run(
      double[] result, double u, double[] a, double v, double[] b, double w, double[] c) {
    this.result = result;
    this.u = u;
    this.a = a;
    this.v = v;
    this.b = b;
    this.w = w;
    this.c = c;
    split.run();
  }

  private void sum(int from, int to) {
    if (w == 0) { // Spares the reading of c.
      for (int i = from; i < to; i++) {
        result[i] = u * a[i] + v * b[i];
      }
    } else {
      for (int i = from; i < to; i++) {
        result[i] = u * a[i] + v * b[i] + w * (b[i] - c[i]);
      }
    }
  }
}
