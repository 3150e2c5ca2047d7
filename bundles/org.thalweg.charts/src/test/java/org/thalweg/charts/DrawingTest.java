package org.thalweg.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private final Plot plot =
      Plot.of("", Axis.linear("x"), Axis.logarithmic("y"))
          .with(Series.points("Run", new double[] {0, 5, 10}, new double[] {1, 10, 100}))
          .withView(new Span(0, 10), new Span(1, 100));
  private final Drawing drawing = new Drawing(plot, 400, 300, 2);

  @Test
  void theMiddleOfALogarithmicAxisIsItsGeometricMean() {
    Rectangle area = drawing.dataArea();

    assertEquals(5, drawing.xAt(area.getCenterX()), 0.05);
    assertEquals(10, drawing.yAt(area.getCenterY()), 0.2);
  }

  @Test
  void aPointIsDrawnAtItsPixelInTheScaledImage() {
    int rgb =
        drawing.image().getRGB((int) (2 * drawing.pixelOfX(5)), (int) (2 * drawing.pixelOfY(10)));

    assertEquals(800, drawing.image().getWidth());
    assertEquals(Colour.BLUE.paint().getRGB(), rgb);
  }

  @Test
  void anEnlargedDrawingStillKnowsItsPixels() {
    var large = new Drawing(plot, 400, 300, 1, 1.5);

    assertEquals(400, large.image().getWidth());
    assertTrue(large.dataArea().x > drawing.dataArea().x, "the axis' labels need more room");
    assertEquals(
        Colour.BLUE.paint().getRGB(),
        large.image().getRGB((int) large.pixelOfX(5), (int) large.pixelOfY(10)));
  }

  @Test
  void onlyAPointWithinReachIsHit() {
    double x = drawing.pixelOfX(5);
    double y = drawing.pixelOfY(10);

    assertEquals(1, drawing.nearest(x + 3, y - 4, 6).orElseThrow().index());
    assertTrue(drawing.nearest(x + 3, y - 4, 4).isEmpty());
  }
}
