package org.thalweg.studies;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A stretch of a series, packed with the loss of no bit.
 *
 * <p>Each number becomes a 64-bit integer: itself times a power of ten, if a gauge's few decimals
 * allow that for the whole block, and otherwise its IEEE 754 bits. A hydrograph is smooth, so the
 * differences between neighbours are small. Their bytes are sorted by significance, which puts the
 * zeros together, and deflated.
 *
 * @param decimals that power of ten, or {@link #BITS}
 * @param packed the zlib stream, in Base64
 */
record Block(int decimals, String packed) {
  static final int MOST_NUMBERS = 16_384;

  private static final int BITS = -1;
  private static final long MISSING = Long.MIN_VALUE;
  private static final double[] TEN_TO = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  Block {
    if (decimals < BITS || decimals >= TEN_TO.length) {
      throw new IllegalArgumentException("a block has " + decimals + " decimals");
    }
  }

  static Block of(double[] numbers) throws IOException {
    int decimals = decimalsOf(numbers);
    byte[] bytes = new byte[Long.BYTES * numbers.length];
    long previous = 0;
    for (int i = 0; i < numbers.length; i++) {
      long integer = toInteger(numbers[i], decimals);
      long difference = integer - previous;
      long zigzag = (difference << 1) ^ (difference >> 63);
      for (int place = 0; place < Long.BYTES; place++) {
        bytes[place * numbers.length + i] = (byte) (zigzag >>> (Byte.SIZE * place));
      }
      previous = integer;
    }
    return new Block(decimals, Base64.getEncoder().encodeToString(deflate(bytes)));
  }

  /** Unpacks the numbers. The stream's checksum finds a character that has been changed. */
  double[] numbers() throws IOException {
    byte[] bytes;
    try (var in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
      bytes = in.readNBytes(Long.BYTES * MOST_NUMBERS + 1);
    }
    if (bytes.length % Long.BYTES != 0) {
      throw new IOException("a block has the wrong length");
    }
    double[] numbers = new double[bytes.length / Long.BYTES];
    long integer = 0;
    for (int i = 0; i < numbers.length; i++) {
      long zigzag = 0;
      for (int place = 0; place < Long.BYTES; place++) {
        zigzag |= (bytes[place * numbers.length + i] & 0xFFL) << (Byte.SIZE * place);
      }
      integer += (zigzag >>> 1) ^ -(zigzag & 1);
      numbers[i] = toNumber(integer, decimals);
    }
    return numbers;
  }

  private static int decimalsOf(double[] numbers) {
    for (int tried = 0; tried < TEN_TO.length; tried++) {
      int decimals = tried;
      if (Arrays.stream(numbers)
          .allMatch(x -> Double.compare(x, toNumber(toInteger(x, decimals), decimals)) == 0)) {
        return decimals;
      }
    }
    return BITS;
  }

  private static long toInteger(double number, int decimals) {
    if (decimals == BITS) {
      return Double.doubleToLongBits(number);
    }
    return Double.isNaN(number) ? MISSING : Math.round(number * TEN_TO[decimals]);
  }

  private static double toNumber(long integer, int decimals) {
    if (decimals == BITS) {
      return Double.longBitsToDouble(integer);
    }
    return integer == MISSING ? Double.NaN : (double) integer / TEN_TO[decimals];
  }

  private static byte[] deflate(byte[] bytes) throws IOException {
    var deflated = new ByteArrayOutputStream();
    var deflater = new Deflater(Deflater.BEST_SPEED);
    try (var out = new DeflaterOutputStream(deflated, deflater)) {
      out.write(bytes);
    } finally {
      deflater.end();
    }
    return deflated.toByteArray();
  }
}
