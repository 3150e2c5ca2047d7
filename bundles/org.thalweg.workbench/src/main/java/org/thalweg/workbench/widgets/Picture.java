package org.thalweg.workbench.widgets;

import java.awt.image.BufferedImage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.internal.DPIUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.thalweg.charts.Drawing;
import org.thalweg.charts.Plot;

/**
 * A drawing in SWT's form.
 *
 * @param zoom device pixels per hundred logical ones
 */
record Picture(Drawing drawing, ImageData pixels, int zoom) {
  /** Draws a plot, on any thread. */
  static Picture of(Plot plot, int width, int height, int zoom, double textScale) {
    var drawing = new Drawing(plot, width, height, zoom / 100.0, textScale);
    BufferedImage image = drawing.image();
    var palette = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    var pixels = new ImageData(image.getWidth(), image.getHeight(), 24, palette);
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRaster().getDataElements(0, y, row.length, 1, row);
      pixels.setPixels(0, y, row.length, row, 0);
    }
    return new Picture(drawing, pixels, zoom);
  }

  /** SWT has no public way to ask at what scale it draws. On Windows each screen has its own. */
  static int zoomOf(Control control) {
    return SWT.getPlatform().equals("win32")
        ? DPIUtil.getZoomForAutoscaleProperty(control.getShell().getMonitor().getZoom())
        : DPIUtil.getDeviceZoom();
  }

  Image toImage(Display display) {
    ImageDataProvider scaled =
        wanted ->
            wanted == zoom
                ? pixels
                : pixels.scaledTo(pixels.width * wanted / zoom, pixels.height * wanted / zoom);
    return new Image(display, scaled);
  }
}
