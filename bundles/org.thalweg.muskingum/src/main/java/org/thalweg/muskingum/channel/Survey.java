package org.thalweg.muskingum.channel;

import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Figures;

/**
 * Points across a valley, from left to right, in metres.
 *
 * @param leftBank the station where the main channel begins; NaN, with the other, to have them
 *     found
 * @param leftRatio the left flood plain's roughness over the main channel's
 */
public record Survey(
    List<Point> points, double leftBank, double rightBank, double leftRatio, double rightRatio) {
  /** One surveyed point. */
  public record Point(double station, double elevation) {}

  private static final int MOST_POINTS = 5000;

  /** Refuses points that are no section. */
  public Survey {
    points = List.copyOf(points);
    if (points.size() < 3 || points.size() > MOST_POINTS) {
      throw new BadInputException(
          "A section needs from 3 to 5,000 points, and this has " + points.size() + ".");
    }
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).station() >= points.get(i - 1).station())) {
        throw new BadInputException(
            ("The section doubles back at its point %d: station %s m follows %s m. List the points"
                    + " from left to right, and draw an overhang as an upright wall.")
                .formatted(
                    i + 1,
                    Figures.of(points.get(i).station()),
                    Figures.of(points.get(i - 1).station())));
      }
    }
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    double lowest = points.stream().mapToDouble(Point::elevation).min().orElseThrow();
    if (!(Math.min(first.elevation(), last.elevation()) > lowest
        && last.station() > first.station())) {
      throw new BadInputException(
          ("The section holds no water: it has no width, or an end is as low as its lowest point, at"
                  + " %s m. Give elevations, not depths, and carry the points up both banks.")
              .formatted(Figures.of(lowest)));
    }
    boolean unmarked = Double.isNaN(leftBank) && Double.isNaN(rightBank);
    if (!unmarked
        && !(first.station() <= leftBank && leftBank < rightBank && rightBank <= last.station())) {
      throw new BadInputException(
          "The banks are at %s m and %s m. Give both, the left first, between stations %s m and %s m."
              .formatted(
                  Figures.of(leftBank),
                  Figures.of(rightBank),
                  Figures.of(first.station()),
                  Figures.of(last.station())));
    }
    if (!(leftRatio > 0 && rightRatio > 0 && Double.isFinite(leftRatio + rightRatio))) {
      throw new BadInputException(
          "A flood plain's roughness must be above 0. Give one such as 0.06.");
    }
  }
}
