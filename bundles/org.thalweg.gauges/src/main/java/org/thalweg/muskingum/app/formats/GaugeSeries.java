package org.thalweg.muskingum.app.formats;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One quantity, measured over time at one gauge. A user picks it by its gauge or by words of its
 * name.
 *
 * @param gauge the gauge's id; may be empty
 * @param name says what was measured, or where, such as "Discharge"; may be empty
 * @param unit as the file spells it, such as "m3/s" or "cumec"; empty if it states none. A series
 *     in a unit that is not one of flow is used only if the user names it.
 * @param readings in any order
 */
public record GaugeSeries(String gauge, String name, String unit, List<Reading> readings) {
  /**
   * One value.
   *
   * @param time on the gauge's clock
   * @param offset of that clock from UTC, or null if the file does not state it
   * @param value NaN if it is missing
   */
  public record Reading(LocalDateTime time, @Nullable ZoneOffset offset, double value) {}

  /** Copies the readings. */
  public GaugeSeries {
    readings = List.copyOf(readings);
  }
}
