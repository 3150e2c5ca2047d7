package org.thalweg.muskingum.channel;

import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Figures;

/**
 * A trapezoid; a rectangle if its sides are upright, and a triangle if it has no width.
 *
 * @param width of the bed, in metres
 * @param sideSlope horizontal to 1 vertical
 */
public record Trapezoid(double width, double sideSlope) implements Section {
  /** Refuses a shape that holds no water. */
  public Trapezoid {
    if (!(width >= 0 && width <= 1e5)) {
      throw new BadInputException(
          "The width is %s m. Give the bed's width, from 0 for a triangle up to 100 km."
              .formatted(Figures.of(width)));
    }
    if (!(sideSlope >= 0 && sideSlope <= 1e4)) {
      throw new BadInputException(
          "The side slope is %s. Give the run for a rise of 1, from 0 for upright banks up to 10,000."
              .formatted(Figures.of(sideSlope)));
    }
    if (width < 1e-3 && sideSlope < 1e-3) {
      throw new BadInputException(
          "A width of %s m between upright banks holds no water. Give a width, or a side slope."
              .formatted(Figures.of(width)));
    }
  }

  /** Newton's method on ln q against ln depth, which is nearly a straight line. */
  @Override
  public Wetted at(double q) {
    double bank = 2 * Math.sqrt(1 + sideSlope * sideSlope);
    double depth =
        Math.min(Math.pow(q / width, 0.6), Math.pow(2 * q / sideSlope, 0.375)); // One is finite.
    double change = 1;
    for (int round = 0; ; round++) {
      double area = depth * (width + sideSlope * depth);
      double top = width + 2 * sideSlope * depth;
      double perimeter = width + bank * depth;
      double logSlope = (5 * top / area - 2 * bank / perimeter) / 3;
      if (Math.abs(change) < 1e-9 || round == 50) {
        return new Wetted(depth, area, top, top / (q * logSlope));
      }
      change = Math.log(q / (area * Math.cbrt(Math.pow(area / perimeter, 2)))) / (logSlope * depth);
      depth *= Math.exp(change);
    }
  }

  @Override
  public double fullDepth() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double[][] outline(double depth) {
    double run = sideSlope * depth;
    return new double[][] {
      {-run - width / 2, -width / 2, width / 2, width / 2 + run}, {depth, 0, 0, depth}
    };
  }
}
