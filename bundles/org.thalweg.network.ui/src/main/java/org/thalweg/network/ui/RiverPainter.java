package org.thalweg.network.ui;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.thalweg.charts.Colour;
import org.thalweg.network.Network;
import org.thalweg.network.app.drawing.FitGrade;
import org.thalweg.network.app.drawing.LabelSpots;
import org.thalweg.network.app.drawing.RiverMap;
import org.thalweg.workbench.widgets.Look;

/** Paints one frame of a river. Only what is in sight is drawn, and each colour in one path. */
final class RiverPainter {
  static final int LEGEND_HEIGHT = 26;

  /** With more points than this in sight, they are drawn small and go unnamed. */
  private static final int CROWD = 150;

  private static final int MOST_WIDTHS = 3;

  private final GC gc;
  private final Point size;
  private final Scene scene;
  private final RiverMap map;
  private final Network network;
  private final Viewport view;

  RiverPainter(GC gc, Point size, Scene scene, Viewport view) {
    this.gc = gc;
    this.size = size;
    this.scene = scene;
    this.view = view;
    map = scene.map();
    network = map.network();
  }

  void paint(Selection selection) {
    gc.setAntialias(SWT.ON);
    if (network.size() == 0) {
      gc.setForeground(Look.MUTED);
      gc.drawText(
          "Type each point's name in the table, with\nthe point that it drains to. Or paste a\n"
              + "table with the headings name and downstream.",
          20,
          20,
          true);
      return;
    }
    int[] inSight =
        IntStream.range(0, network.size())
            .filter(row -> meets(x(row), y(row), x(row), y(row)))
            .toArray();
    boolean crowded = inSight.length > CROWD;
    int selected = scene.rowOf(selection.name());
    paintReaches(crowded);
    if (selected >= 0 && selection.isReach()) {
      stroke(IntStream.of(selected), Look.INK, 4);
    }
    IntPredicate isHeadwater = row -> network.upstream(row).length == 0;
    dots(
        Arrays.stream(inSight).filter(isHeadwater.negate()),
        colour(Colour.GREY),
        crowded ? 1.5f : 3.5f);
    dots(Arrays.stream(inSight).filter(isHeadwater), colour(Colour.BLUE), crowded ? 1.5f : 4);
    for (FitGrade grade : FitGrade.values()) {
      IntStream gauges = Arrays.stream(inSight).filter(row -> scene.grades().get(row) == grade);
      dots(gauges, colour(grade.colour()), crowded ? 2.5f : 6.5f);
    }
    if (selected >= 0 && !selection.isReach()) {
      gc.setForeground(Look.INK);
      gc.setLineWidth(2);
      gc.drawOval(Math.round(x(selected)) - 10, Math.round(y(selected)) - 10, 20, 20);
    }
    IntStream gaugesFirst =
        IntStream.concat(
            Arrays.stream(inSight).filter(scene.grades()::containsKey), Arrays.stream(inSight));
    var spots = new LabelSpots();
    Arrays.stream(inSight).filter(any -> !crowded).forEach(row -> spots.avoid(x(row), y(row)));
    paintNames(
        spots,
        IntStream.concat(
                IntStream.of(selected).filter(row -> row >= 0),
                crowded ? IntStream.empty() : gaugesFirst)
            .distinct());
    paintLegend();
  }

  /** A river is drawn wider as it gathers its tributaries. */
  private void paintReaches(boolean crowded) {
    double perWidth = Math.log(network.size() + 1) / MOST_WIDTHS;
    for (int width = 0; width < MOST_WIDTHS; width++) {
      int wanted = width;
      stroke(
          IntStream.range(0, network.size())
              .filter(row -> (int) (Math.log(network.catchment(row)) / perWidth) == wanted),
          colour(Colour.SKY),
          width + (crowded ? 1 : 2));
    }
  }

  private void stroke(IntStream reaches, Color colour, int width) {
    var path = new Path(gc.getDevice());
    reaches
        .filter(row -> !network.isOutlet(row))
        .forEach(
            row -> {
              int next = network.downstream(row);
              if (meets(x(row), y(row), x(next), y(next))) {
                path.moveTo(x(row), y(row));
                path.lineTo((float) view.x(map.bendEast(row)), y(row));
                path.lineTo(x(next), y(next));
              }
            });
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.setLineJoin(SWT.JOIN_BEVEL);
    gc.drawPath(path);
    path.dispose();
  }

  private void dots(IntStream rows, Color colour, float radius) {
    var path = new Path(gc.getDevice());
    rows.forEach(
        row -> {
          if (radius < 3) {
            path.addRectangle(x(row) - radius, y(row) - radius, 2 * radius, 2 * radius);
          } else {
            path.moveTo(x(row) + radius, y(row));
            path.addArc(x(row) - radius, y(row) - radius, 2 * radius, 2 * radius, 0, 360);
          }
        });
    gc.setBackground(colour);
    gc.setFillRule(SWT.FILL_WINDING);
    gc.fillPath(path);
    path.dispose();
  }

  private void paintNames(LabelSpots spots, IntStream rows) {
    gc.setForeground(Look.INK);
    for (int row : rows.toArray()) {
      String name = scene.name(row);
      Point extent = gc.stringExtent(name);
      spots
          .place(x(row), y(row), extent.x, extent.y)
          .ifPresent(spot -> gc.drawString(name, (int) spot.left(), (int) spot.top(), true));
    }
  }

  private void paintLegend() {
    int top = size.y - LEGEND_HEIGHT;
    gc.setBackground(Look.PAPER);
    gc.fillRectangle(0, top, size.x, LEGEND_HEIGHT);
    gc.setForeground(Look.MUTED);
    int left = entry("Headwater", Colour.BLUE, 10, top);
    for (FitGrade grade : FitGrade.values()) {
      if (scene.grades().containsValue(grade)) {
        left = entry(grade.label(), grade.colour(), left, top);
      }
    }
  }

  /** Returns where the next entry goes. */
  private int entry(String label, Colour colour, int left, int top) {
    Point extent = gc.stringExtent(label);
    gc.setBackground(colour(colour));
    gc.fillOval(left, top + LEGEND_HEIGHT / 2 - 5, 10, 10);
    gc.drawString(label, left + 14, top + (LEGEND_HEIGHT - extent.y) / 2, true);
    return left + extent.x + 26;
  }

  /** Returns whether the box between two pixels meets the canvas. */
  private boolean meets(float x0, float y0, float x1, float y1) {
    return Math.max(x0, x1) >= 0
        && Math.min(x0, x1) <= size.x
        && Math.max(y0, y1) >= 0
        && Math.min(y0, y1) <= size.y;
  }

  private float x(int row) {
    return (float) view.x(map.east()[row]);
  }

  private float y(int row) {
    return (float) view.y(map.north()[row]);
  }

  /** Returns the colours of the report's drawing. */
  private static Color colour(Colour colour) {
    return switch (colour) {
      case BLUE -> Look.ACCENT;
      case SKY -> new Color(0x56, 0xB4, 0xE9);
      case GREEN -> new Color(0x00, 0x9E, 0x73);
      case ORANGE -> new Color(0xE6, 0x9F, 0x00);
      case VERMILION -> new Color(0xD5, 0x5E, 0x00);
      case BLACK -> Look.INK;
      default -> Look.MUTED;
    };
  }
}
