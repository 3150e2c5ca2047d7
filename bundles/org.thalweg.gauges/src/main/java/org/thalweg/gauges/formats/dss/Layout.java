package org.thalweg.gauges.formats.dss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Where one version of the format keeps its catalogue and its values. */
sealed interface Layout permits Version6, Version7 {
  int LONGEST_PATHNAME = 400;

  /**
   * A record in the catalogue.
   *
   * @param type 100 or 105 for regular values in floats or doubles, 110 or 115 for irregular ones
   */
  record Entry(String pathname, int type, long address) {
    boolean isTimeSeries() {
      return type == 100 || type == 105 || type == 110 || type == 115;
    }

    boolean isRegular() {
      return type < 110;
    }

    int valueBytes() {
      return type % 10 == 0 ? Float.BYTES : Double.BYTES;
    }

    double value(ByteBuffer data, int position) {
      return valueBytes() == Float.BYTES ? data.getFloat(position) : data.getDouble(position);
    }
  }

  /**
   * What a record says about its values.
   *
   * @param type such as INST-VAL or PER-AVER
   * @param zone empty if it states none
   * @param count how many values it has
   */
  record Description(String unit, String type, String zone, int count) {}

  /** The values of a record, and their seconds since 1970. */
  record Values(double[] seconds, double[] values) {}

  /** Reads the file's header. */
  static Layout of(FileBytes bytes) throws IOException {
    char version = (char) bytes.read(16, 1).get();
    return switch (version) {
      case '7' -> new Version7(bytes);
      case '6' -> new Version6(bytes);
      case '4', '5' -> throw Unreadable.unsupported("is of HEC-DSS version " + version);
      default -> throw Unreadable.damaged("it states no version");
    };
  }

  /** Returns how many records the header says that there are. */
  long declaredRecords();

  /** Returns every live record, without reading any of them. */
  List<Entry> catalogue() throws IOException;

  Description describe(Entry entry) throws IOException;

  Values values(Entry entry, BlockTimes times) throws IOException;
}
