package org.thalweg.unconstrained.app.curve.fit;

/**
 * A parameter of a fitted curve.
 *
 * @param standardError NaN, like the interval, if it is fixed, on a bound or not identifiable
 * @param low the lower end of its 95% interval
 */
public record Estimate(
    String name,
    double value,
    double standardError,
    double low,
    double high,
    boolean fixed,
    boolean onBound) {}
