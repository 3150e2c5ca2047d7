package org.thalweg.engine.search;

/**
 * The search of Hager and Zhang (2006), with their step labels. It accepts φ′(α) ≥ σφ′(0) together
 * with either φ(α) ≤ φ(0) + δαφ′(0) or, where f has risen by no more than ε times a fading mean of
 * |f|, φ′(α) ≤ (2δ − 1)φ′(0).
 *
 * <p>It departs from the paper in these ways: the approximate conditions hold from the first line
 * on; the first trial is a {@link RefinedProbe}; a trial that is not finite counts as high; and
 * while values stand clear of rounding it follows cubics, as the authors' later code does, in place
 * of fixed expansions and secants.
 */
final class HagerZhang implements StepFinder {
  private static final double EXPANSION = 5;
  private static final double MOST_EXPANSION = 100;
  private static final double SHRINKAGE = 0.66;
  private static final double DECAY = 0.7;
  private static final int MAX_TRIALS = 100;

  private final double delta;
  private final double sigma;
  private final double epsilon;
  private final FirstTrial first = new RefinedProbe();
  private final Trial a = new Trial();
  private final Trial b = new Trial();
  private final Trial c = new Trial();
  private final Trial replaced = new Trial();
  private double weight;
  private double meanValue;
  private double ceiling;
  private int trialsLeft;
  private double accepted;

  HagerZhang(double delta, double sigma, double epsilon) {
    this.delta = delta;
    this.sigma = sigma;
    this.epsilon = epsilon;
  }

  @Override
  public double find(Line line) {
    weight = 1 + DECAY * weight;
    meanValue += (Math.abs(line.startValue()) - meanValue) / weight;
    ceiling = line.startValue() + epsilon * meanValue;
    trialsLeft = MAX_TRIALS;
    accepted = Double.NaN;
    bracket(line);
    while (searching() && inside(middle())) {
      double width = b.step - a.step;
      double step = Interpolation.between(a, b);
      if (Interpolation.valuesTell(a, b) && inside(step)) {
        update(line, step);
      } else {
        doubleSecant(line);
      }
      if (b.step - a.step > SHRINKAGE * width) {
        update(line, middle());
      }
    }
    return accepted;
  }

  /** B0–B3: moves out until the slope turns or the value rises. */
  private void bracket(Line line) {
    a.setToStart(line);
    b.set(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
    double step = first.on(line);
    while (searching() && b.step == Double.POSITIVE_INFINITY && inside(step)) {
      update(line, step);
      boolean flattening = a.slope > replaced.slope;
      step =
          flattening
              ? Interpolation.clamp(
                  Interpolation.beyond(replaced, a), 1.1 * step, MOST_EXPANSION * step)
              : EXPANSION * step;
    }
  }

  /** S1–S4: a secant step, then another from the end that it replaced. */
  private void doubleSecant(Line line) {
    double step = Interpolation.secant(a, b);
    update(line, step);
    if (step == a.step || step == b.step) {
      update(line, Interpolation.secant(replaced, step == a.step ? a : b));
    }
  }

  /** U0–U3: narrows [a, b] at a step, keeping a low and falling, and b rising. */
  private void update(Line line, double from) {
    for (double step = from; searching() && inside(step); step = middle()) {
      evaluate(line, step);
      Trial end = c.slope < 0 && c.value <= ceiling ? a : b;
      replaced.set(end);
      end.set(c);
      if (b.slope >= 0 || b.step == Double.POSITIVE_INFINITY) {
        return;
      }
    }
  }

  private void evaluate(Line line, double step) {
    trialsLeft--;
    c.evaluate(line, step);
    double slope0 = line.startSlope();
    boolean wolfe = c.value - line.startValue() <= delta * step * slope0;
    boolean approximate = c.value <= ceiling && c.slope <= (2 * delta - 1) * slope0;
    if (c.slope >= sigma * slope0 && (wolfe || approximate)) {
      accepted = step;
    }
  }

  private boolean searching() {
    return trialsLeft > 0 && Double.isNaN(accepted);
  }

  private boolean inside(double step) {
    return step > a.step && step < b.step;
  }

  private double middle() {
    return (a.step + b.step) / 2;
  }
}
