package org.thalweg.network.ui;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.input.Reaches;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.TableEdits;
import org.thalweg.network.app.table.TableReader;
import org.thalweg.tables.read.TableFile;
import org.thalweg.tables.write.Table;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;

/** The network's table, to edit. An empty row at the end takes the next point. */
final class PointsGrid {
  private static final List<Column> USUAL =
      List.of(
          Column.NAME,
          Column.DOWNSTREAM,
          Column.MODEL,
          Column.K,
          Column.X,
          Column.ALPHA,
          Column.SUBREACHES,
          Column.FIXED,
          Column.AREA,
          Column.LOCAL,
          Column.GAUGE,
          Column.WEIGHT);

  private static final Set<Column> NOT_IN_A_BASIN = Set.of(Column.ALPHA, Column.AREA, Column.LOCAL);

  private final Session<NetworkStudy> session;
  private final Grid grid;
  private final Label fault;
  private List<String> keys = List.of();

  PointsGrid(Composite parent, Session<NetworkStudy> session) {
    this.session = session;
    Composite panel = Look.panel(parent, 1);
    grid = new Grid(panel);
    Look.filling(grid.control());
    fault = Look.paragraph(panel, "", Look.FAULT);
    GridDataFactory.fillDefaults().grab(true, false).indent(8, 0).applyTo(fault);
    Look.reveal(fault, false);
    grid.onEdit(Integer.MAX_VALUE, this::write);
    addAction("Add &Tributary", (first, last, table) -> TableEdits.addTributary(table, last));
    addAction(
        "Add Point D&ownstream", (first, last, table) -> TableEdits.addDownstream(table, last));
    addAction("&Delete Points", (first, last, table) -> TableEdits.delete(table, first, last));
  }

  private interface RowEdit {
    NetworkTable apply(int first, int last, NetworkTable table);
  }

  private void addAction(String text, RowEdit change) {
    grid.addRowAction(
        text,
        (first, last) -> {
          int size = session.study().table().size();
          if (first < size) {
            edit(
                text.replace("&", ""),
                table -> change.apply(first, Math.min(last, size - 1), table));
          }
        });
  }

  private void write(int row, int column, List<List<String>> block) {
    NetworkStudy study = session.study();
    Optional<TableReader> headed =
        row > 0 || block.size() < 2 || study.table().isBasin()
            ? Optional.empty()
            : TableReader.find(
                List.of(
                    TableFile.pasted(
                        block.stream()
                            .map(cells -> String.join("\t", cells))
                            .collect(Collectors.joining("\n")))),
                NetworkFile.exponents(session.extensions()));
    if (headed.isPresent()) {
      edit("Paste Network", table -> table.edited(headed.get().rows()));
    } else {
      List<String> written = keys.subList(column, keys.size());
      Set<String> series = study.flows().series().keySet();
      edit("Edit", table -> TableEdits.write(table, row, written, block, series));
    }
  }

  private void edit(String label, UnaryOperator<NetworkTable> change) {
    try {
      NetworkTable changed = change.apply(session.study().table());
      session.edit(label, study -> study.with(changed));
    } catch (BadInputException e) {
      session.complain(e.getMessage());
    }
  }

  void show(NetworkTable table) {
    Set<String> shown = new LinkedHashSet<>();
    USUAL.stream()
        .filter(column -> !table.isBasin() || !NOT_IN_A_BASIN.contains(column))
        .forEach(column -> shown.add(column.key()));
    table.rows().stream()
        .map(row -> row.get(Column.MODEL))
        .distinct()
        .forEach(model -> shown.addAll(Reaches.columnsOf(model, session.extensions())));
    shown.addAll(table.keys());
    if (table.isBasin()) {
      shown.removeAll(List.of(Column.ALPHA.key(), Column.EAST.key(), Column.NORTH.key()));
    }
    keys = List.copyOf(shown);
    Table cells = Table.ofRows(table.size() + (table.isBasin() ? 0 : 1));
    for (String key : keys) {
      cells = cells.with(key, row -> row < table.size() ? table.row(row).get(key) : "");
    }
    grid.show(cells);
  }

  void showFault(String message) {
    Look.say(fault, message);
  }

  void onSelect(Consumer<Selection> listener) {
    grid.onSelect(
        row -> {
          NetworkTable table = session.study().table();
          if (row < table.size()) {
            listener.accept(new Selection(table.row(row).name(), false));
          }
        });
  }

  void select(String name) {
    List<PointRow> rows = session.study().table().rows();
    int[] named =
        IntStream.range(0, rows.size()).filter(i -> rows.get(i).name().equals(name)).toArray();
    // With a name repeated, this would pull the user away from the row that needs mending.
    if (named.length == 1) {
      grid.select(named[0]);
    }
  }
}
