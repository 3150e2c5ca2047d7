package org.thalweg.muskingum.channel;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.muskingum.channel.Survey.Point;

/**
 * What a surveyed section carries at each depth. The main channel counts as one, and each strip of
 * flood plain on its own, with no friction between them. Taken whole, a section would carry less as
 * soon as its plains were wetted. Upright walls continue it above its ends.
 */
final class Conveyance {
  /** The water at one depth, with q in terms of the main channel's roughness. */
  record Level(double area, double topWidth, double perimeter, double q) {}

  /** Banks are where wetted perimeter comes so fast that it cancels this share of the gain. */
  private static final double SPILL = 0.6;

  private final Survey survey;
  private final double lowest;
  private final List<Point> points = new ArrayList<>();

  /** The first and the last point of the main channel. */
  private int left;

  private int right;

  Conveyance(Survey survey) {
    this.survey = survey;
    lowest = survey.points().stream().mapToDouble(Point::elevation).min().orElseThrow();
    survey.points().forEach(p -> points.add(new Point(p.station(), p.elevation() - lowest)));
    points.add(0, new Point(points.get(0).station(), Double.MAX_VALUE / 4));
    points.add(new Point(points.get(points.size() - 1).station(), Double.MAX_VALUE / 4));
    right = points.size() - 1;
    if (Double.isNaN(survey.leftBank())) {
      findBanks();
    } else {
      insert(survey.leftBank());
      insert(survey.rightBank());
      placeBanks(survey.leftBank(), survey.rightBank());
    }
  }

  private void insert(double station) {
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      if (a.station() < station && station < b.station()) {
        double share = (station - a.station()) / (b.station() - a.station());
        points.add(i, new Point(station, a.elevation() + share * (b.elevation() - a.elevation())));
      }
    }
  }

  /** An upright wall at a bank belongs to the main channel. */
  private void placeBanks(double from, double to) {
    right = points.size() - 1;
    while (points.get(left).station() < from) {
      left++;
    }
    while (points.get(right).station() > to) {
      right--;
    }
  }

  /** Takes the lowest level, above a fifth of the full depth, at which the water spreads out. */
  private void findBanks() {
    double[] heights = points.stream().mapToDouble(Point::elevation).sorted().distinct().toArray();
    for (double height : heights) {
      if (height >= fullDepth() / 5 && height < fullDepth() && spills(height)) {
        int deepest = points.stream().map(Point::elevation).toList().indexOf(0.0);
        left = deepest;
        right = deepest;
        while (points.get(left).elevation() < height) {
          left--;
        }
        while (points.get(right).elevation() < height) {
          right++;
        }
        return;
      }
    }
  }

  private boolean spills(double height) {
    Level below = at(height);
    Level above = at(1.02 * height);
    return 2 * Math.log(above.perimeter / below.perimeter)
        > SPILL * 5 * Math.log(above.area / below.area);
  }

  double fullDepth() {
    return Math.min(points.get(1).elevation(), points.get(points.size() - 2).elevation());
  }

  double lowest() {
    return lowest;
  }

  Level at(double depth) {
    double area = 0;
    double top = 0;
    double plains = 0;
    double mainArea = 0;
    double mainPerimeter = 0;
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      double deep = depth - Math.min(a.elevation(), b.elevation());
      if (deep > 0) {
        double fall = Math.abs(a.elevation() - b.elevation());
        double rise = Math.min(deep, fall);
        double width = (b.station() - a.station()) * (deep < fall ? deep / fall : 1);
        double strip = width * (deep - rise / 2);
        double perimeter = Math.sqrt(width * width + rise * rise);
        area += strip;
        top += width;
        if (i > left && i <= right) {
          mainArea += strip;
          mainPerimeter += perimeter;
        } else {
          plains +=
              manning(strip, perimeter) / (i <= left ? survey.leftRatio() : survey.rightRatio());
        }
      }
    }
    return new Level(area, top, mainPerimeter, manning(mainArea, mainPerimeter) + plains);
  }

  private static double manning(double area, double perimeter) {
    return area > 0 ? area * Math.cbrt(Math.pow(area / perimeter, 2)) : 0;
  }
}
