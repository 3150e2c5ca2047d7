package org.thalweg.gauges.formats.dss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Version 7, in which an address counts little-endian words of 64 bits from 0. The offsets are
 * those of HEC's dss-file-spec.
 */
final class Version7 implements Layout {
  private static final int WORD = Long.BYTES;

  // Words of the file's header.
  private static final int RECORDS = 3;
  private static final int FILE_SIZE = 5;
  private static final int HASH_CODES = 15;
  private static final int HASH_TABLE = 19;
  private static final int BIN_SIZE = 23;

  // Words of an entry in a bin.
  private static final int ENTRY_STATUS = 1;
  private static final int ENTRY_LENGTH = 2;
  private static final int ENTRY_ADDRESS = 3;
  private static final int ENTRY_TYPE = 4;
  private static final int ENTRY_PATHNAME = 7;

  // Words of a record. Each address is followed by a length in integers of 32 bits.
  private static final long RECORD_FLAG = -97_534;
  private static final int HEADER = 13;
  private static final int REPEATS = 15;
  private static final int DATA = 19;
  private static final int COUNT = 26;
  private static final int PATHNAME = 30;

  // Bytes of a time series' header.
  private static final int OFFSET_SECONDS = 2 * Integer.BYTES;
  private static final int FIRST_SLOT = 4 * Integer.BYTES;
  private static final int LAST_SLOT = 5 * Integer.BYTES;
  private static final int COMPRESSION = 9 * Integer.BYTES;
  private static final int TEXTS = 17 * Integer.BYTES;

  private final FileBytes bytes;
  private final ByteBuffer header;

  Version7(FileBytes bytes) throws IOException {
    this.bytes = bytes;
    header = words(0, BIN_SIZE + 1);
    if (word(header, FILE_SIZE) - 1 > bytes.size() / WORD) {
      throw Unreadable.damaged("it is shorter than its header says");
    }
  }

  @Override
  public long declaredRecords() {
    return word(header, RECORDS);
  }

  @Override
  public List<Entry> catalogue() throws IOException {
    ByteBuffer table = words(word(header, HASH_TABLE), word(header, HASH_CODES));
    var bins = new BinCount(bytes.size(), WORD, word(header, BIN_SIZE));
    List<Entry> entries = new ArrayList<>();
    while (table.hasRemaining()) {
      for (long address = table.getLong(); address != 0; ) {
        bins.visit(address);
        address = readBin(words(address, bins.size()), bins.size(), entries);
      }
    }
    return entries;
  }

  /** Returns the address of the bin that continues this one, or 0. */
  private static long readBin(ByteBuffer bin, int size, List<Entry> entries) throws IOException {
    for (int at = 0; at + ENTRY_PATHNAME + 1 < size && word(bin, at) != 0; ) {
      int length = bin.getInt((at + ENTRY_LENGTH) * WORD);
      int next = at + ENTRY_PATHNAME + (length + WORD - 1) / WORD;
      if (length < 1 || length > LONGEST_PATHNAME || next > size) {
        throw Unreadable.damaged("its catalogue has a pathname of impossible length");
      }
      if (word(bin, at + ENTRY_STATUS) == 1) {
        entries.add(
            new Entry(
                FileBytes.text(bin, (at + ENTRY_PATHNAME) * WORD, length),
                bin.getInt((at + ENTRY_TYPE) * WORD),
                word(bin, at + ENTRY_ADDRESS)));
      }
      at = next;
    }
    return word(bin, size - 1);
  }

  @Override
  public Description describe(Entry entry) throws IOException {
    ByteBuffer record = record(entry);
    ByteBuffer series = area(record, HEADER);
    byte[] rest = new byte[Math.max(0, series.limit() - TEXTS)];
    series.get(TEXTS, rest);
    String[] texts = (new String(rest, ISO_8859_1) + "\0\0").split("[\0\n]", -1);
    return new Description(
        texts[0].trim(), texts[1].trim(), texts[2].trim(), count(entry, record, series));
  }

  private static int count(Entry entry, ByteBuffer record, ByteBuffer series) throws IOException {
    return BlockTimes.checkedCount(
        entry.isRegular()
            ? 1L + series.getInt(LAST_SLOT) - series.getInt(FIRST_SLOT)
            : word(record, COUNT));
  }

  @Override
  public Values values(Entry entry, BlockTimes times) throws IOException {
    ByteBuffer record = record(entry);
    ByteBuffer series = area(record, HEADER);
    ByteBuffer data = area(record, DATA);
    int count = count(entry, record, series);
    double[] seconds;
    if (entry.isRegular()) {
      seconds = times.regular(series.getInt(FIRST_SLOT), count, series.getInt(OFFSET_SECONDS));
    } else {
      // The times come first. Their unit goes by the block, whatever the header says of it.
      int unit = times.isCentury() ? 60 : 1;
      seconds = times.irregular(count, i -> data.getInt(i * Integer.BYTES), unit);
    }
    IntPredicate repeats = repeats(record, series.getInt(COMPRESSION));
    double[] values = new double[count];
    int position = entry.isRegular() ? 0 : count * Integer.BYTES;
    for (int i = 0; i < count; i++) {
      if (i > 0 && repeats.test(i)) {
        values[i] = values[i - 1];
      } else {
        values[i] = entry.value(data, position);
        position += entry.valueBytes();
      }
    }
    return new Values(seconds, values);
  }

  /** Says which values are not stored because they equal the one before. */
  private IntPredicate repeats(ByteBuffer record, int compression) throws IOException {
    return switch (compression) {
      case 0 -> i -> false;
      case 1 -> {
        ByteBuffer bits = area(record, REPEATS);
        yield i -> (bits.get(i / 8) >> (i % 8) & 1) == 1;
      }
      case 2 -> i -> true;
      default -> throw Unreadable.damaged("a record has an unknown compression");
    };
  }

  private ByteBuffer record(Entry entry) throws IOException {
    int length = entry.pathname().length();
    ByteBuffer record = words(entry.address(), PATHNAME + (length + WORD - 1) / WORD);
    if (word(record, 0) != RECORD_FLAG
        || !FileBytes.text(record, PATHNAME * WORD, length).equalsIgnoreCase(entry.pathname())) {
      throw Unreadable.damaged("a record is not where the catalogue puts it");
    }
    return record;
  }

  private ByteBuffer area(ByteBuffer record, int field) throws IOException {
    return bytes.read(
        Math.multiplyExact(word(record, field), WORD),
        Math.multiplyExact(word(record, field + 1), Integer.BYTES));
  }

  private ByteBuffer words(long address, long count) throws IOException {
    return bytes.read(Math.multiplyExact(address, WORD), Math.multiplyExact(count, WORD));
  }

  private static long word(ByteBuffer buffer, int index) {
    return buffer.getLong(index * WORD);
  }
}
