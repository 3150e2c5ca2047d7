package org.thalweg.muskingum.channel;

import org.jspecify.annotations.Nullable;

/**
 * The functions of q that a cell's storage needs, as cubics on 32 pieces of each power of two. They
 * are right to 1e-8 and have continuous slopes, and the bits of q are the index, so a step needs no
 * root and no logarithm. Powers of two are filled in as flows reach them. For one thread.
 */
final class SectionTable {
  /** The place, within a piece, of the cubic for A/q. */
  static final int AREA = 0;

  /** For q·A′²/B. */
  static final int WEDGE = 4;

  /** For A′ − A/q where that is positive, as it is only while flood plains fill. */
  static final int EXCESS = 8;

  /** For A′. */
  static final int AREA_SLOPE = 12;

  static final double GREATEST_Q = 0x1p60;

  private static final int WIDTH = 16;
  private static final int PIECE_BITS = 5;
  private static final int PIECES = 1 << PIECE_BITS;
  private static final int SHIFT = 52 - PIECE_BITS;
  private static final int FIRST = Math.getExponent(Channel.LEAST_Q);

  private final Section section;
  private final double[] @Nullable [] octaves =
      new double[Math.getExponent(GREATEST_Q) - FIRST + 1][];

  SectionTable(Section section) {
    this.section = section;
  }

  /** Returns the cubics of q's power of two. */
  double[] octave(double q) {
    int index = (int) (Double.doubleToRawLongBits(q) >>> 52) - (Double.MAX_EXPONENT + FIRST);
    double[] cubics = octaves[index];
    return cubics != null ? cubics : fill(index);
  }

  /** Returns where q's piece begins among them. */
  static int piece(double q) {
    return ((int) (Double.doubleToRawLongBits(q) >>> SHIFT) & (PIECES - 1)) * WIDTH;
  }

  /** Returns how far q lies into its piece. */
  static double offset(double q) {
    return q - Double.longBitsToDouble(Double.doubleToRawLongBits(q) >>> SHIFT << SHIFT);
  }

  static double value(double[] c, int at, double offset) {
    return (c[at] + offset * c[at + 1]) + offset * offset * (c[at + 2] + offset * c[at + 3]);
  }

  static double slope(double[] c, int at, double offset) {
    return c[at + 1] + offset * (2 * c[at + 2] + 3 * offset * c[at + 3]);
  }

  private double[] fill(int index) {
    double[] cubics = new double[PIECES * WIDTH];
    double from = Math.scalb(1.0, index + FIRST);
    double span = from / PIECES;
    double[][] low = node(from);
    for (int piece = 0; piece < PIECES; piece++) {
      double[][] high = node(from + (piece + 1) * span);
      for (int f = 0; f < WIDTH / 4; f++) {
        double chord = (high[0][f] - low[0][f]) / span;
        int at = piece * WIDTH + 4 * f;
        cubics[at] = low[0][f];
        cubics[at + 1] = low[1][f];
        cubics[at + 2] = (3 * chord - 2 * low[1][f] - high[1][f]) / span;
        cubics[at + 3] = (low[1][f] + high[1][f] - 2 * chord) / (span * span);
      }
      low = high;
    }
    octaves[index] = cubics;
    return cubics;
  }

  /**
   * Returns the functions, then their slopes. An error in a slope only shifts the cubic a little.
   */
  private double[][] node(double q) {
    double step = 1e-4 * q;
    double[] below = functions(q - step);
    double[] slopes = functions(q + step);
    for (int f = 0; f < slopes.length; f++) {
      slopes[f] = (slopes[f] - below[f]) / (2 * step);
    }
    return new double[][] {functions(q), slopes};
  }

  private double[] functions(double q) {
    Section.Wetted water = section.at(q);
    double slope = water.areaSlope();
    return new double[] {
      water.area() / q,
      q * slope * slope / water.topWidth(),
      Math.max(0, slope - water.area() / q),
      slope
    };
  }
}
