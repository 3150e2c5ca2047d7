package org.thalweg.network.ui;

import org.thalweg.network.app.drawing.RiverMap;

/** Where a river's map lies on a canvas: fitted to it, and then zoomed and panned. */
final class Viewport {
  private static final double MARGIN_ACROSS = 56;
  private static final double MARGIN_DOWN = 36;

  /** A small schematic is not stretched beyond so many pixels to a reach and to a lane. */
  private static final double LONGEST_REACH = 190;

  private static final double WIDEST_LANE = 70;
  private static final double MOST_ZOOM = 1e5;

  private boolean toScale;
  private double perEast = 1;
  private double perNorth = 1;
  private double middleEast;
  private double middleNorth;
  private double centreX;
  private double centreY;
  private double zoom = 1;
  private double panX;
  private double panY;

  /** Fits a map to so many pixels, keeping the user's zoom and pan. */
  void fit(RiverMap map, int width, int height) {
    perEast = Math.max(1, width - 2 * MARGIN_ACROSS) / RiverMap.extent(map.east());
    perNorth = Math.max(1, height - 2 * MARGIN_DOWN) / RiverMap.extent(map.north());
    toScale = map.toScale();
    if (toScale) {
      perEast = Math.min(perEast, perNorth);
      perNorth = perEast;
    } else {
      perEast = Math.min(perEast, LONGEST_REACH);
      perNorth = Math.min(perNorth, WIDEST_LANE);
    }
    middleEast = RiverMap.middle(map.east());
    middleNorth = RiverMap.middle(map.north());
    centreX = width / 2.0;
    centreY = height / 2.0;
  }

  double x(double east) {
    return centreX + panX + scaleAcross() * (east - middleEast);
  }

  double y(double north) {
    return centreY + panY - zoom * perNorth * (north - middleNorth);
  }

  /** Lanes are far more crowded than reaches, so a reach stops growing once it is long enough. */
  private double scaleAcross() {
    return toScale ? zoom * perEast : Math.min(zoom * perEast, Math.max(perEast, LONGEST_REACH));
  }

  void pan(double across, double down) {
    panX += across;
    panY += down;
  }

  /** Zooms, keeping what lies under a pixel there. */
  void zoom(double factor, double x, double y) {
    double east = middleEast + (x - centreX - panX) / scaleAcross();
    double north = middleNorth - (y - centreY - panY) / (zoom * perNorth);
    zoom = Math.max(0.5, Math.min(MOST_ZOOM, zoom * factor));
    pan(x - x(east), y - y(north));
  }

  void zoom(double factor) {
    zoom(factor, centreX, centreY);
  }

  /** Brings a place to the centre, if it is out of sight. */
  void reveal(double east, double north) {
    if (Math.abs(x(east) - centreX) > centreX || Math.abs(y(north) - centreY) > centreY) {
      pan(centreX - x(east), centreY - y(north));
    }
  }

  void reset() {
    zoom = 1;
    panX = 0;
    panY = 0;
  }
}
