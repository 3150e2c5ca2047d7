package org.thalweg.tables.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a sheet. Blocks follow one another down it, from column A. */
sealed interface Block {
  /** Returns the number of rows that this block takes. */
  default int height() {
    return 1;
  }

  /** Text that runs across the sheet. */
  record Prose(Look look, String text) implements Block {}

  /** One row of cells, each with a number format of its own. */
  record Line(Look look, List<@Nullable Object> cells) implements Block {}

  /** A table under its header row. */
  record Grid(Table table) implements Block {
    @Override
    public int height() {
      return table.rowCount() + 1;
    }
  }

  /** A native chart, over empty rows. */
  record Figure(SheetChart chart) implements Block {
    @Override
    public int height() {
      return 21;
    }
  }

  /** A PNG image, over empty rows. */
  record Picture(AtomicFile.Contents png) implements Block {
    @Override
    public int height() {
      return 24;
    }
  }

  /** The part that a cell plays on the page. */
  enum Look {
    TITLE,
    HEADING,
    NOTE,
    HEADER,
    BODY,
    INPUT
  }
}
