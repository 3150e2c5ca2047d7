package org.thalweg.gauges.formats.dss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Version 6, in which an address counts words of 32 bits from 1, and passes over the last word of
 * every 128. The offsets are those that HEC's library sets up in zinit6.
 */
final class Version6 implements Layout {
  private static final int WORD = Integer.BYTES;
  private static final int USED = 127;
  private static final int STORED = 128;

  // Words of the file's header, from 0. The hash table follows it.
  private static final int RECORDS = 1;
  private static final int FILE_SIZE = 5;
  private static final int HASH_CODES = 14;
  private static final int STRUCTURE = 15;
  private static final int BIN_SIZE = 18;
  private static final int FIRST_BIN = 19;
  private static final int HEADER_WORDS = 69;

  // An entry in a bin is its status, its pathname's length, the pathname, then these words.
  private static final int BIN_FULL = -1;
  private static final int ENTRY_ADDRESS = 0;
  private static final int ENTRY_TYPE = 4;
  private static final int ENTRY_REST = 9;

  // A record is its flag, its status, its pathname's length, the pathname, then these words.
  private static final int RECORD_FLAG = -9753;
  private static final int DATA = 2;
  private static final int COUNT = 4;
  private static final int COMPRESSION = 15;
  private static final int QUALITY = 16;
  private static final int HEADER = 17;
  private static final int RECORD_REST = 19;

  private static final int TEXT_BYTES = 8;
  private static final int ZONE_BYTES = 24;

  private final FileBytes bytes;
  private final ByteBuffer header;

  Version6(FileBytes bytes) throws IOException {
    this.bytes = bytes;
    header = words(1, HEADER_WORDS);
    if (Set.of(1, 2).contains(Integer.reverseBytes(word(header, STRUCTURE)))) {
      throw Unreadable.unsupported("is a version 6 file from a big-endian machine");
    }
    if (position(unsigned(header, FILE_SIZE) - 1) > bytes.size()) {
      throw Unreadable.damaged("it is shorter than its header says");
    }
  }

  @Override
  public long declaredRecords() {
    return word(header, RECORDS);
  }

  @Override
  public List<Entry> catalogue() throws IOException {
    int codes = word(header, HASH_CODES);
    var bins = new BinCount(bytes.size(), WORD, word(header, BIN_SIZE));
    // A file of the other structure has no table, but a bin for every hash code.
    ByteBuffer table = word(header, STRUCTURE) == 1 ? words(HEADER_WORDS + 1, codes) : null;
    List<Entry> entries = new ArrayList<>();
    for (int code = 0; code < codes; code++) {
      long address =
          table == null
              ? unsigned(header, FIRST_BIN) + (long) code * bins.size()
              : unsigned(table, code);
      while (address != 0) {
        bins.visit(address);
        address = readBin(words(address, bins.size()), bins.size(), entries);
      }
    }
    return entries;
  }

  /** Returns the address of the bin that continues this one, or 0. */
  private static long readBin(ByteBuffer bin, int size, List<Entry> entries) throws IOException {
    for (int at = 0; at < size - 2 && word(bin, at) != 0; ) {
      int status = word(bin, at);
      if (status == BIN_FULL) {
        return unsigned(bin, size - 2);
      }
      int length = word(bin, at + 1);
      int rest = at + 2 + wordsFor(length);
      if (length < 1 || length > LONGEST_PATHNAME || rest + ENTRY_REST > size) {
        throw Unreadable.damaged("its catalogue has a pathname of impossible length");
      }
      if (status == 1 || status == 11) {
        entries.add(
            new Entry(
                FileBytes.text(bin, (at + 2) * WORD, length),
                word(bin, rest + ENTRY_TYPE),
                unsigned(bin, rest + ENTRY_ADDRESS)));
      }
      at = rest + ENTRY_REST;
    }
    return 0;
  }

  @Override
  public Description describe(Entry entry) throws IOException {
    ByteBuffer record = record(entry);
    ByteBuffer series = area(record, HEADER);
    int unit = (entry.isRegular() ? 1 : 4) * WORD;
    int zone = unit + 2 * TEXT_BYTES + WORD;
    return new Description(
        FileBytes.text(series, unit, TEXT_BYTES),
        FileBytes.text(series, unit + TEXT_BYTES, TEXT_BYTES),
        series.limit() < zone + ZONE_BYTES ? "" : FileBytes.text(series, zone, ZONE_BYTES),
        count(entry, record, series));
  }

  private static int count(Entry entry, ByteBuffer record, ByteBuffer series) throws IOException {
    return BlockTimes.checkedCount(entry.isRegular() ? word(record, COUNT) : word(series, 1));
  }

  @Override
  public Values values(Entry entry, BlockTimes times) throws IOException {
    ByteBuffer record = record(entry);
    if (word(record, COMPRESSION) != 0) {
      throw Unreadable.unsupported("is stored with the compression of version 6");
    }
    ByteBuffer series = area(record, HEADER);
    ByteBuffer data = area(record, DATA);
    int count = count(entry, record, series);
    // Each value has its quality flag after it, but regular doubles keep all theirs at the end.
    boolean flagged =
        word(record, QUALITY) != 0 && !(entry.isRegular() && entry.valueBytes() > WORD);
    int timeBytes = entry.isRegular() ? 0 : WORD;
    int stride = timeBytes + entry.valueBytes() + (flagged ? WORD : 0);
    double[] values = new double[count];
    Arrays.setAll(values, i -> entry.value(data, i * stride + timeBytes));
    return new Values(
        entry.isRegular()
            ? times.regular(0, count, 60L * word(series, 0))
            : times.irregular(count, i -> data.getInt(i * stride), 60),
        values);
  }

  /** Returns the words of a record that follow its pathname. */
  private ByteBuffer record(Entry entry) throws IOException {
    int length = entry.pathname().length();
    int rest = 3 + wordsFor(length);
    ByteBuffer record = words(entry.address(), rest + RECORD_REST);
    if (word(record, 0) != RECORD_FLAG
        || !FileBytes.text(record, 3 * WORD, length).equalsIgnoreCase(entry.pathname())) {
      throw Unreadable.damaged("a record is not where the catalogue puts it");
    }
    return record.slice(rest * WORD, RECORD_REST * WORD).order(record.order());
  }

  private ByteBuffer area(ByteBuffer record, int field) throws IOException {
    return words(unsigned(record, field), word(record, field + 1));
  }

  /** Reads words, and closes up the unused ones among them. */
  private ByteBuffer words(long address, int count) throws IOException {
    long start = position(address);
    ByteBuffer stored =
        bytes.read(start, count == 0 ? 0 : position(address + count - 1) + WORD - start);
    ByteBuffer words = ByteBuffer.allocate(count * WORD).order(stored.order());
    for (long at = address; words.hasRemaining(); ) {
      int run = (int) Math.min(USED - (at - 1) % USED, words.remaining() / WORD);
      words.put(stored.slice((int) (position(at) - start), run * WORD));
      at += run;
    }
    return words.flip();
  }

  private static long position(long address) {
    return ((address - 1) / USED * STORED + (address - 1) % USED) * WORD;
  }

  private static int wordsFor(int characters) {
    return (characters + WORD - 1) / WORD;
  }

  private static int word(ByteBuffer buffer, int index) {
    return buffer.getInt(index * WORD);
  }

  private static long unsigned(ByteBuffer buffer, int index) {
    return Integer.toUnsignedLong(word(buffer, index));
  }
}
