package org.thalweg.tables.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.tables.write.Block.Look;

/**
 * One sheet of a workbook, filled from the top. Widths, number formats and page set-up follow from
 * the contents. Cells are of the kinds that {@link Table} lists.
 */
public final class Sheet {
  private final String name;
  private final List<Block> blocks = new ArrayList<>();

  /** Starts an empty sheet. The name is adjusted if Excel would not take it. */
  public Sheet(String name) {
    this.name = name;
  }

  /** Adds a line in large type. */
  public Sheet title(String text) {
    return add(new Block.Prose(Look.TITLE, text));
  }

  /** Adds an empty row, then the heading of a section. */
  public Sheet heading(String text) {
    return row().add(new Block.Prose(Look.HEADING, text));
  }

  /** Adds a paragraph, wrapped across the sheet. */
  public Sheet note(String text) {
    return add(new Block.Prose(Look.NOTE, text));
  }

  /** Adds a row of column headers, for the {@linkplain #row rows} that follow. */
  public Sheet header(String... headers) {
    return add(new Block.Line(Look.HEADER, List.of((Object[]) headers)));
  }

  /** Adds a row of cells; with none, an empty row. */
  public Sheet row(@Nullable Object... cells) {
    return add(new Block.Line(Look.BODY, Arrays.asList(cells)));
  }

  /** Adds a row whose numbers are marked as the reader's to change. */
  public Sheet inputRow(@Nullable Object... cells) {
    return add(new Block.Line(Look.INPUT, Arrays.asList(cells)));
  }

  /** Adds a table, with its header in {@link #nextRow()}. */
  public Sheet table(Table table) {
    return add(new Block.Grid(table));
  }

  /** Adds a native chart. */
  public Sheet chart(SheetChart chart) {
    return add(new Block.Figure(chart));
  }

  /** Adds a PNG image, as high as a chart and in its own proportions. */
  public Sheet picture(AtomicFile.Contents png) {
    return add(new Block.Picture(png));
  }

  /** Returns the number, from 1 as in a formula, of the row that will be added next. */
  public int nextRow() {
    return 1 + blocks.stream().mapToInt(Block::height).sum();
  }

  /** Returns the name as it was given. */
  public String name() {
    return name;
  }

  /** Returns the topmost table, if there is any. */
  public Optional<Table> firstTable() {
    return blocks.stream()
        .filter(Block.Grid.class::isInstance)
        .map(block -> ((Block.Grid) block).table())
        .findFirst();
  }

  List<Block> blocks() {
    return blocks;
  }

  private Sheet add(Block block) {
    blocks.add(block);
    return this;
  }
}
