package org.thalweg.gauges.series;

import java.util.Map;
import java.util.Optional;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.units.FlowUnit;

/** The codes of the U.S. Geological Survey, which its every kind of download uses. */
public final class UsgsCodes {
  private static final Map<Integer, String> FLOW_UNITS =
      Map.of(60, "cfs", 61, "cfs", 72137, "cfs", 30208, "m3/s", 30209, "m3/s");
  private static final Map<Integer, String> NAMES =
      Map.of(
          60, "Discharge",
          61, "Discharge",
          30208, "Discharge",
          30209, "Discharge",
          72137, "Discharge, tidally filtered",
          65, "Gage height",
          10, "Temperature",
          11, "Temperature",
          45, "Precipitation");

  private UsgsCodes() {}

  /** Returns the unit of a parameter, if it is a discharge. */
  public static Optional<FlowUnit> flowUnit(String parameter) {
    return Optional.ofNullable(FLOW_UNITS.get(number(parameter))).flatMap(FlowUnit::of);
  }

  /** Returns the name of a common parameter. */
  public static Optional<String> name(String parameter) {
    return Optional.ofNullable(NAMES.get(number(parameter)));
  }

  /** Returns " maximum" or " minimum", or nothing for a mean or an instantaneous value. */
  public static String extreme(String statistic) {
    return switch (number(statistic)) {
      case 1 -> " maximum";
      case 2 -> " minimum";
      default -> "";
    };
  }

  /** Returns whether a word in place of a discharge says that there was none. */
  public static boolean meansNoFlow(String word) {
    return word.equalsIgnoreCase("ZFl")
        || word.equalsIgnoreCase("ZeroFlow")
        || word.equalsIgnoreCase("Dry");
  }

  /** Says that such words were read as zero. */
  public static Warning zeroFlow(String place) {
    return Warning.note(
        "zero-flow",
        "The USGS's codes for no flow, ZFl and Dry, were read as zero, first at %s.",
        place);
  }

  /** Spreadsheets drop the leading zeros. */
  private static int number(String code) {
    return code.matches("\\d{1,5}") ? Integer.parseInt(code) : -1;
  }
}
