package org.thalweg.network.ui;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.network.app.drawing.FitGrade;
import org.thalweg.network.app.drawing.RiverMap;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NetworkTable;

/**
 * What the views need of a study, worked out off the UI thread.
 *
 * @param river null if the table or the flows are at fault
 * @param fault why; else empty
 * @param rows the table's, by name
 * @param grades of the gauged rows
 */
record Scene(
    NetworkStudy study,
    RiverMap map,
    @Nullable River river,
    String fault,
    Map<String, Integer> rows,
    Map<Integer, FitGrade> grades) {

  static Scene of(NetworkStudy study, Extensions extensions) {
    NetworkTable table = study.table();
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      rows.putIfAbsent(table.row(row).name(), row);
    }
    rows.remove("");
    RiverMap map = RiverMap.of(table, Links.asFarAsPossible(table));
    Map<Integer, FitGrade> grades = new HashMap<>();
    River river = null;
    String fault = "";
    try {
      if (table.size() > 0 && study.flows().steps() > 0) {
        River sound = new River(table, study.flows(), extensions);
        sound
            .rows()
            .filter(row -> sound.observed(row).isPresent())
            .forEach(row -> grades.put(row, FitGrade.UNSCORED));
        river = sound;
      } else if (table.size() > 0) {
        new Links(table);
      }
    } catch (BadInputException e) {
      fault = e.getMessage();
    }
    NetworkResult result = study.result();
    for (GaugeResult gauge : result == null ? List.<GaugeResult>of() : result.gauges()) {
      if (rows.containsKey(gauge.name())) {
        grades.put(rows.get(gauge.name()), FitGrade.of(gauge.nse()));
      }
    }
    return new Scene(study, map, river, fault, rows, grades);
  }

  /** Returns the row of a point, or −1. */
  int rowOf(String name) {
    return rows.getOrDefault(name, -1);
  }

  String name(int row) {
    return study.table().row(row).name();
  }

  /** Returns the lowest gauge, or else an outlet. */
  Selection firstSelection() {
    int[] order = map.network().order();
    int row =
        Arrays.stream(order)
            .filter(grades::containsKey)
            .reduce((higher, lower) -> lower)
            .orElse(order.length == 0 ? -1 : order[order.length - 1]);
    return row < 0 ? Selection.NONE : new Selection(name(row), false);
  }
}
