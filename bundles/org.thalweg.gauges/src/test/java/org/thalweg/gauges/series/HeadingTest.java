package org.thalweg.gauges.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.gauges.units.TimeUnit;

class HeadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inflow",
        "INFLOW (cfs)",
        "Q_in",
        "Qin",
        "I",
        "I(t)",
        "U/S flow",
        "upstreamQ",
        "Zufluss in m³/s",
        "caudal de entrada",
        "Débit amont",
        "入库流量",
        "유입량",
        "Inflow at Outlet Bridge"
      })
  void knowsAnInflow(String text) {
    assertEquals(Role.INFLOW, Heading.of(text).role());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Outflow in cfs", "Q out", "O", "D/S", "Lower gauge", "Salida", "出流"})
  void knowsAnOutflow(String text) {
    assertEquals(Role.OUTFLOW, Heading.of(text).role());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flow in cfs",
        "Time in hours",
        "t in h",
        "Inflow and outflow",
        "Lower Falls",
        "Q"
      })
  void seesNoRoleIn(String text) {
    assertEquals(Role.UNKNOWN, Heading.of(text).role());
  }

  /** The sizes are from the definitions: a foot is 0.3048 m, and a megalitre 1000 m³. */
  @ParameterizedTest
  @CsvSource({
    "Q (m³/s), 1",
    "q_m3s, 1",
    "Q [m3 s-1], 1",
    "Q (m³·s⁻¹), 1",
    "cumecs, 1",
    "Q (mÂ³/s), 1",
    "Q100 m3/s, 1",
    "ft^3/s, 0.028316846592",
    "flowCfs, 0.028316846592",
    "Flow (l/sec), 0.001",
    "ML/day, 0.011574074074",
    "Q (1000 cfs), 28.316846592",
    "Q (×10³ m³/s), 1000",
    "Q (10⁻³ m3/s), 0.001"
  })
  void sizesAUnitOfFlow(String text, double cubicMetresPerSecond) {
    assertEquals(cubicMetresPerSecond, Heading.of(text).unit().cubicMetresPerSecond(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Levels", "Totals", "Rain (mm)", "Gauge 100060", "12_00060_cd"})
  void seesNoUnitOfFlowIn(String text) {
    assertNull(Heading.of(text).unit());
  }

  @ParameterizedTest
  @CsvSource({
    "Time(s), SECOND",
    "Day(s), DAY",
    "Time of day (h), HOUR",
    "Minutes since day 1, MINUTE",
    "Zeit [Std], HOUR",
    "Time,",
    "Inflow (m3/s),"
  })
  void findsTheUnitOfTime(String text, TimeUnit unit) {
    assertEquals(unit, Heading.of(text).timeUnit());
  }
}
