package org.thalweg.gauges;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thalweg.engine.core.BadInputException;

class PastedCellsTest {
  @Test
  void dropsTheHeadingsAndKeepsBlanksMissing() {
    var cells = PastedCells.of("Zeit (min)\tZufluss\r\n0\t1.234,5\r\n30\t\r\n60\t-999\r\n");

    assertEquals(3, cells.rows());
    assertArrayEquals(new double[] {0, 0.5, 1}, cells.hours(0, null));
    assertArrayEquals(new double[] {1234.5, Double.NaN, Double.NaN}, cells.flows(1));
    assertEquals(Optional.empty(), cells.start(0));
  }

  @Test
  void keepsOneColumnWholeWithItsDecimalCommasAndEmptyCells() {
    assertArrayEquals(
        new double[] {22.5, Double.NaN, 71.25}, PastedCells.of("22,5\n\n71,25\n").flows(0));
  }

  @Test
  void splitsLinesOfCsv() {
    assertArrayEquals(new double[] {20, 21}, PastedCells.of("0,22,20\n6,35,21").flows(2));
  }

  @Test
  void countsDatesFromTheFloodsStart() {
    var cells = PastedCells.of("13/03/2024 06:00\t22\n14/03/2024\t35\n");

    assertEquals(Optional.of(LocalDateTime.parse("2024-03-13T06:00")), cells.start(0));
    assertArrayEquals(new double[] {0, 18}, cells.hours(0, null));
    assertArrayEquals(
        new double[] {6, 24}, cells.hours(0, LocalDateTime.parse("2024-03-13T00:00")));
  }

  @Test
  void namesAFaultyCellAndNoOption() {
    var cells = PastedCells.of("1,220\n1,350\n");

    String message = assertThrows(BadInputException.class, () -> cells.flows(0)).getMessage();

    assertTrue(message.contains("'1,220'") && !message.contains("--"), message);
  }
}
