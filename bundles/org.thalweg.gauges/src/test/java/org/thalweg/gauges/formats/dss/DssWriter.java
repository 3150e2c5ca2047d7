package org.thalweg.gauges.formats.dss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes small files in the layouts of HEC-DSS 6 and 7, with every pathname under one hash code.
 */
final class DssWriter {
  private static final int BIN_WORDS_6 = 127;
  private static final int BIN_WORDS_7 = 100;
  private static final int BINS = 12;

  /** One record. Its fields start as those of hourly floats in cfs. */
  static final class Block {
    final String pathname;
    final double[] values;
    int type = 100;
    String unit = "CFS";
    String kind = "INST-VAL";
    String zone = "";
    int firstSlot;
    int offsetMinutes;
    int[] minutes = {};
    boolean flags;
    boolean compressed;
    boolean deleted;

    Block(String pathname, double... values) {
      this.pathname = pathname;
      this.values = values;
    }

    Block with(Consumer<Block> change) {
      change.accept(this);
      return this;
    }

    private void put(ByteBuffer out, double value) {
      if (type % 10 == 0) {
        out.putFloat((float) value);
      } else {
        out.putDouble(value);
      }
    }
  }

  private final ByteBuffer out = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

  private DssWriter() {}

  static byte[] bytes(int version, Block... blocks) {
    return version == 6 ? new DssWriter().version6(blocks) : new DssWriter().version7(blocks);
  }

  private byte[] version7(Block... blocks) {
    int bin = 110;
    int entry = bin;
    text(0, "ZDSS")
        .text(16, "7-IR")
        .longs(15, 4)
        .longs(19, 100)
        .longs(23, BIN_WORDS_7)
        .longs(102, bin);
    out.position(8 * (bin + BINS * BIN_WORDS_7));
    for (Block block : blocks) {
      int length = block.pathname.length();
      int words = 7 + (length + 7) / 8;
      if (entry + words >= bin + BIN_WORDS_7 - 1) {
        longs(bin + BIN_WORDS_7 - 1, bin + BIN_WORDS_7);
        bin += BIN_WORDS_7;
        entry = bin;
      }
      longs(entry, 77, block.deleted ? 11 : 1, length, record7(block), block.type)
          .text(8 * (entry + 7), block.pathname);
      entry += words;
    }
    longs(3, live(blocks)).longs(5, out.position() / 8);
    return Arrays.copyOf(out.array(), out.position());
  }

  private int record7(Block block) {
    int info = out.position() / 8;
    int count = block.values.length;
    int header = info + 30 + (block.pathname.length() + 7) / 8;
    int repeats = header + 16;
    int data = repeats + 1 + count / 64;
    boolean constant = Arrays.stream(block.values).distinct().count() == 1;
    ints(2 * header + 2, 60 * block.offsetMinutes, 0, block.firstSlot, block.firstSlot + count - 1);
    ints(2 * header + 9, !block.compressed ? 0 : constant ? 2 : 1);
    text(8 * header + 68, block.unit + "\0" + block.kind + "\0" + block.zone);
    out.position(8 * data);
    Arrays.stream(block.minutes)
        .forEach(m -> out.putInt(block.pathname.contains("CENTURY") ? m : 60 * m));
    for (int i = 0; i < count; i++) {
      if (block.compressed && i > 0 && block.values[i] == block.values[i - 1]) {
        out.put(8 * repeats + i / 8, (byte) (out.get(8 * repeats + i / 8) | 1 << i % 8));
      } else {
        block.put(out, block.values[i]);
      }
    }
    longs(info, -97_534).longs(info + 13, header, 32, repeats, 2 * (data - repeats));
    longs(info + 19, data, out.position() / 4 - 2 * data)
        .longs(info + 26, count)
        .text(8 * (info + 30), block.pathname);
    out.position((out.position() + 7) / 8 * 8);
    return info;
  }

  /** Word n of the buffer has the address n + 1, until the unused words are put in at the end. */
  private byte[] version6(Block... blocks) {
    int bin = 127;
    int entry = bin;
    text(0, "ZDSS")
        .text(16, "6-WE")
        .ints(14, 4, 1)
        .ints(18, BIN_WORDS_6, bin + 1)
        .ints(71, bin + 1);
    out.position(4 * (bin + BINS * BIN_WORDS_6));
    for (Block block : blocks) {
      int length = block.pathname.length();
      int name = (length + 3) / 4;
      if (entry + name + 11 >= bin + BIN_WORDS_6 - 2) {
        ints(entry, -1).ints(bin + BIN_WORDS_6 - 2, bin + BIN_WORDS_6 + 1);
        bin += BIN_WORDS_6;
        entry = bin;
      }
      ints(entry, block.deleted ? 2 : 1, length).text(4 * (entry + 2), block.pathname);
      ints(entry + 2 + name, record6(block) + 1, 0, 0, 0, block.type);
      entry += name + 11;
    }
    int words = out.position() / 4;
    ints(1, live(blocks)).ints(5, words + 1);
    byte[] file = new byte[(words / 127 + 1) * 512];
    for (int i = 0; i * 127 < words; i++) {
      out.get(i * 127 * 4, file, i * 512, 127 * 4);
    }
    return file;
  }

  private int record6(Block block) {
    int info = out.position() / 4;
    int rest = info + 3 + (block.pathname.length() + 3) / 4;
    int header = rest + 25;
    int data = header + 16;
    boolean regular = block.type < 110;
    int count = block.firstSlot + block.values.length;
    ints(header, block.offsetMinutes, count);
    text(
        4 * (header + (regular ? 1 : 4)),
        "%-8s%-8s\0\0\0\0%-24s".formatted(block.unit, block.kind, block.zone));
    out.position(4 * data);
    for (int i = 0; i < count; i++) {
      if (!regular) {
        out.putInt(block.minutes[i]);
      }
      block.put(out, i < block.firstSlot ? -901 : block.values[i - block.firstSlot]);
      if (block.flags && block.type != 105) {
        out.putInt(3);
      }
    }
    IntStream.range(0, block.flags && block.type == 105 ? count : 0).forEach(i -> out.putInt(3));
    ints(info, -9753, 1, block.pathname.length()).text(4 * (info + 3), block.pathname);
    ints(rest + 2, data + 1, out.position() / 4 - data, count);
    ints(rest + 14, block.type, block.compressed ? 1 : 0, block.flags ? 1 : 0, header + 1, 16);
    return info;
  }

  private static int live(Block... blocks) {
    return (int) Stream.of(blocks).filter(block -> !block.deleted).count();
  }

  private DssWriter text(int position, String text) {
    out.put(position, text.getBytes(ISO_8859_1));
    return this;
  }

  private DssWriter ints(int word, int... values) {
    IntStream.range(0, values.length).forEach(i -> out.putInt(4 * (word + i), values[i]));
    return this;
  }

  private DssWriter longs(int word, long... values) {
    IntStream.range(0, values.length).forEach(i -> out.putLong(8 * (word + i), values[i]));
    return this;
  }
}
