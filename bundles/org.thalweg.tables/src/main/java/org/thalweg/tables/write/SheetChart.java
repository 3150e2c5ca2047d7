package org.thalweg.tables.write;

import java.util.ArrayList;
import java.util.List;

/**
 * A native scatter chart of columns in the same workbook. Immutable. Each series names its table,
 * which must be on one of the workbook's sheets, and its columns by their headers.
 */
public final class SheetChart {
  enum Mark {
    LINE,
    POINTS,
    GUIDE
  }

  record Series(Table table, String xHeader, String yHeader, Mark mark) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series;

  /** Starts a chart with no series. */
  public SheetChart(String title, String xLabel, String yLabel) {
    this(title, xLabel, yLabel, List.of());
  }

  SheetChart(String title, String xLabel, String yLabel, List<Series> series) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.series = series;
  }

  /** Returns this chart with one more series, drawn as a line and named by {@code yHeader}. */
  public SheetChart withLine(Table table, String xHeader, String yHeader) {
    return with(new Series(table, xHeader, yHeader, Mark.LINE));
  }

  /** Returns this chart with one more series in thin grey dashes, such as the edge of a band. */
  public SheetChart withGuide(Table table, String xHeader, String yHeader) {
    return with(new Series(table, xHeader, yHeader, Mark.GUIDE));
  }

  /** Returns this chart with one more series, drawn as markers and named by {@code yHeader}. */
  public SheetChart withPoints(Table table, String xHeader, String yHeader) {
    return with(new Series(table, xHeader, yHeader, Mark.POINTS));
  }

  private SheetChart with(Series one) {
    if (!one.table().headers().containsAll(List.of(one.xHeader(), one.yHeader()))) {
      throw new IllegalArgumentException(one + " names a column not in " + one.table().headers());
    }
    var more = new ArrayList<>(series);
    more.add(one);
    return new SheetChart(title, xLabel, yLabel, more);
  }

  String title() {
    return title;
  }

  String xLabel() {
    return xLabel;
  }

  String yLabel() {
    return yLabel;
  }

  List<Series> series() {
    return series;
  }
}
