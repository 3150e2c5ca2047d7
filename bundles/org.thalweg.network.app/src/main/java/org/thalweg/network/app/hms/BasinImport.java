package org.thalweg.network.app.hms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Names;
import org.thalweg.network.app.hms.BasinFile.Block;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Element;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.Quantities;

/** Turns a basin file into a table, with a row for each element. */
public final class BasinImport {
  static final String K = "Muskingum K";
  static final String X = "Muskingum x";
  static final String STEPS = "Muskingum Steps";

  private final BasinFile file;
  private final List<PointRow> rows = new ArrayList<>();
  private final List<String> unsteady = new ArrayList<>();

  /**
   * Reads the elements of a file.
   *
   * @throws BadInputException if it has none
   */
  public BasinImport(BasinFile file) {
    this.file = file;
    for (Block block : file.blocks()) {
      Element.of(block.kind()).ifPresent(kind -> rows.add(row(block, kind)));
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          file.place() + " has no elements. If it was cut short, save it again from HEC-HMS.");
    }
  }

  /** Returns the table, which holds the file too. */
  public NetworkTable table() {
    return new NetworkTable(file.place(), file.place(), List.copyOf(rows), file.bytes());
  }

  /** Returns where our routing of these reaches is not HEC-HMS's. */
  public List<Warning> warnings() {
    return unsteady.isEmpty()
        ? List.of()
        : List.of(
            Warning.note(
                "initial-flow-ignored",
                "%s: the basin file gives a first outflow, but every reach here starts steady at"
                    + " its first inflow. The first steps will differ from HEC-HMS's.",
                Names.list(unsteady)));
  }

  private PointRow row(Block block, Element kind) {
    Map<Column, String> cells = new LinkedHashMap<>();
    cells.put(Column.NAME, block.name());
    cells.put(Column.DOWNSTREAM, block.get("Downstream"));
    cells.put(Column.ELEMENT, kind.id());
    cells.put(Column.GAUGE, block.get("Observed Hydrograph Gage"));
    cells.put(Column.FLOW_GAUGE, kind == Element.SOURCE ? block.get("Flow Gage") : "");
    cells.put(Column.DIVERTS_TO, kind == Element.DIVERSION ? block.get("Divert To") : "");
    cells.put(Column.EAST, block.get("Canvas X"));
    cells.put(Column.NORTH, block.get("Canvas Y"));
    if (kind == Element.REACH) {
      describeReach(block, cells);
      // A reach's own coordinates are its lower end, where the next element already stands.
      cells.put(Column.EAST, middle(block, "Canvas X"));
      cells.put(Column.NORTH, middle(block, "Canvas Y"));
    }
    Map<String, String> filled = new LinkedHashMap<>();
    cells.forEach((column, text) -> filled.put(column.key(), text));
    filled.values().removeIf(String::isEmpty);
    return new PointRow(block.line(), filled);
  }

  private static String middle(Block block, String key) {
    double to = Quantities.plainNumber(block.get(key)).orElse(Double.NaN);
    double from = Quantities.plainNumber(block.get("From " + key)).orElse(to);
    return Double.isFinite(from + to) ? Quantities.text((from + to) / 2) : "";
  }

  private void describeReach(Block block, Map<Column, String> cells) {
    String loss = block.get("Channel Loss");
    boolean lossless = loss.isEmpty() || loss.equalsIgnoreCase("None");
    String model = lossless ? modelOf(block) : PointRow.STORED;
    cells.put(Column.MODEL, model);
    switch (model) {
      case "linear" -> {
        cells.put(Column.K, block.get(K));
        cells.put(Column.X, block.get(X));
        cells.put(Column.SUBREACHES, block.get(STEPS));
      }
      case "lag" -> cells.put(Column.LAG, measured(block, "Lag", "min"));
      case "mct" -> {
        String unit = file.isEnglish() ? "ft" : "m";
        cells.put(Column.LENGTH, measured(block, "Length", unit));
        cells.put(Column.SLOPE, block.get("Energy Slope"));
        cells.put(Column.ROUGHNESS, block.get("Mannings n"));
        cells.put(Column.WIDTH, measured(block, "Bottom Width", unit));
        cells.put(Column.SIDE_SLOPE, block.get("Side Slope"));
      }
      default -> {}
    }
    String initial = block.get("Initial Variable");
    if (!model.equals(PointRow.STORED) && !initial.isEmpty() && !initial.contains("Inflow")) {
      unsteady.add(block.name());
    }
  }

  private static String modelOf(Block block) {
    return switch (block.get("Route").toLowerCase(Locale.ROOT)) {
      case "muskingum" -> "linear";
      case "lag" -> "lag";
      case "muskingum cunge" -> isTrapezoid(block) ? "mct" : PointRow.STORED;
      case "none", "" -> "none";
      default -> PointRow.STORED;
    };
  }

  /**
   * The keys are not known from a file that HEC-HMS saved, so a reach that lacks any is left as
   * stored.
   */
  private static boolean isTrapezoid(Block block) {
    return block.get("Channel").equalsIgnoreCase("Trapezoid")
        && Stream.of("Length", "Energy Slope", "Mannings n", "Bottom Width", "Side Slope")
            .noneMatch(key -> block.get(key).isEmpty());
  }

  private static String measured(Block block, String key, String unit) {
    return block.get(key).isEmpty() ? "" : block.get(key) + " " + unit;
  }
}
