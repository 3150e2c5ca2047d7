package org.thalweg.gauges.series;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.TimeWindow;
import org.thalweg.muskingum.app.formats.GaugeSeries;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.tables.read.TableFile;

/**
 * A built-in format that lists its series first, and reads the values of only those that are used.
 */
public interface RecordFormat extends SeriesFormat {
  /**
   * Returns the catalogue of a file that this format recognised.
   *
   * @throws org.thalweg.engine.core.BadInputException naming the file and the fault
   */
  List<GaugeRecord> records(TableFile file) throws IOException;

  @Override
  default List<GaugeSeries> read(TableFile file) throws IOException {
    return records(file).stream().map(RecordFormat::whole).toList();
  }

  private static GaugeSeries whole(GaugeRecord record) {
    Hydrograph flows = record.read(TimeWindow.ALL, warning -> {});
    Clock clock = flows.clock();
    List<GaugeSeries.Reading> readings = new ArrayList<>();
    for (int i = 0; i < flows.seconds().length; i++) {
      double instant = flows.seconds()[i];
      ZoneOffset offset =
          clock.kind() == Clock.Kind.ZONED
              ? ZoneOffset.ofTotalSeconds(clock.offsetAt(instant))
              : null;
      readings.add(
          new GaugeSeries.Reading(Clock.dateTime(clock.wall(instant)), offset, flows.flows()[i]));
    }
    return new GaugeSeries(
        "", record.label().name(), flows.unit() == null ? "" : flows.unit().symbol(), readings);
  }
}
