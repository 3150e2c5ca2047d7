package org.thalweg.gauges.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/** One column of a sheet, read from a given row down with no search for a table around it. */
public final class LoneColumn {
  private final Grid grid;
  private final Cells cells;

  /** Takes a column. The source is named in messages. */
  public LoneColumn(String source, Sheet sheet, int column, int firstRow) {
    grid = new Grid(source, sheet, false);
    cells = new Cells(grid, column, IntStream.range(firstRow, sheet.rows()).toArray());
  }

  /** Counts the rows at the top of a sheet that have words but no values. */
  public static int headerRows(Sheet sheet) {
    int rows = 0;
    for (int row = 0; row < sheet.rows(); row++) {
      int at = row;
      List<Cell> cells =
          IntStream.range(0, sheet.width(row)).mapToObj(c -> sheet.cell(at, c)).toList();
      if (cells.stream().anyMatch(cell -> Content.of(cell).isValue())) {
        return rows;
      }
      rows = cells.stream().allMatch(Content::isMissing) ? rows : row + 1;
    }
    return 0;
  }

  /** Reads the cells as flows, with NaN for those that are missing. */
  public double[] flows() {
    List<Cells> table =
        IntStream.range(0, grid.columns()).mapToObj(c -> new Cells(grid, c, cells.rows())).toList();
    Numbers numbers = new Numbers(cells, new DecimalEvidence.OfTable(table), null, warning -> {});
    return IntStream.range(0, cells.size())
        .mapToDouble(numbers::get)
        .map(flow -> MissingValues.isCode(flow) ? Double.NaN : flow)
        .toArray();
  }

  /** Reads the cells as times. */
  public Timeline times() {
    Band band = new Band(grid, cells.column(), cells.column() + 1, new int[] {cells.column()});
    Body body = new Body(Header.above(band, cells.rows()[0], -1), cells.rows());
    var hints = new Hints(grid.letter(cells.column()), List.of(), Double.NaN, null, null, null);
    List<Column> columns = Columns.of(body, hints);
    if (columns.isEmpty()) {
      throw cells.fault(0, "is not a time. Paste times like 12 or 2024-03-01 06:00.");
    }
    Column column = columns.get(0);
    var scheme =
        column.use() == Column.Use.DATE ? TimeColumns.Scheme.DATE : TimeColumns.Scheme.ELAPSED;
    return Times.read(
        new Block(body, columns, new TimeColumns(scheme, columns, List.of(), null)),
        cells.rows(),
        hints);
  }
}
