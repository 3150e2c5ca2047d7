package org.thalweg.muskingum.app.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.muskingum.channel.Section;

/**
 * The drawing of a section with its water.
 *
 * @param metres the size of the unit that it is drawn in
 */
record SectionPlot(Section section, String unit, double metres) {
  /** A trapezoid's sides are drawn this many times as high as the water. */
  private static final double FREEBOARD = 1.25;

  Plot of(String peakName, double peakDepth, String baseName, double baseDepth) {
    double[][] ground = section.outline(FREEBOARD * peakDepth);
    double[] stations = inUnit(ground[0]);
    double[] heights = inUnit(ground[1]);
    return Plot.of(
            "Section", Axis.linear("Station (" + unit + ")"), Axis.linear("Height (" + unit + ")"))
        .with(water(peakName, stations, heights, peakDepth / metres).in(Colour.SKY))
        .with(water(baseName, stations, heights, baseDepth / metres).in(Colour.BLUE))
        .with(Series.line("Ground", stations, heights).in(Colour.BLACK));
  }

  private double[] inUnit(double[] lengths) {
    return Arrays.stream(lengths).map(length -> length / metres).toArray();
  }

  /** Adds a point wherever the surface meets the ground, so that the band ends there. */
  private static Series water(String name, double[] stations, double[] heights, double level) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder bed = DoubleStream.builder();
    for (int i = 0; i < stations.length; i++) {
      if (i > 0 && (heights[i - 1] - level) * (heights[i] - level) < 0) {
        double share = (level - heights[i - 1]) / (heights[i] - heights[i - 1]);
        x.add(stations[i - 1] + share * (stations[i] - stations[i - 1]));
        bed.add(level);
      }
      x.add(stations[i]);
      bed.add(heights[i] <= level ? heights[i] : Double.NaN);
    }
    double[] low = bed.build().toArray();
    return Series.band(
        name,
        x.build().toArray(),
        low,
        Arrays.stream(low).map(h -> Double.isNaN(h) ? h : level).toArray());
  }
}
