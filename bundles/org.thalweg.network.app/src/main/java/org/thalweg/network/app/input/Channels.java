package org.thalweg.network.app.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.channel.Channel;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.ChannelWarnings;
import org.thalweg.muskingum.channel.FloodScale;
import org.thalweg.muskingum.channel.Grid;
import org.thalweg.muskingum.channel.Trapezoid;
import org.thalweg.network.Basin;
import org.thalweg.network.Coverage;
import org.thalweg.network.Feed;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.Quantities;
import org.thalweg.network.reach.NetworkReach;

/** Reads the channels of Muskingum–Cunge reaches, and suits each one's grid to its flows. */
final class Channels {
  /** The cells that describe a channel. */
  static final List<String> KEYS =
      Stream.of(Column.LENGTH, Column.SLOPE, Column.ROUGHNESS, Column.WIDTH, Column.SIDE_SLOPE)
          .map(Column::key)
          .toList();

  /** Where a fit starts if the table gives no roughness: that of a natural river. */
  private static final double USUAL_ROUGHNESS = 0.035;

  /** A channel, ready to route. */
  record Prepared(ChannelLaw law, int cells, FloodScale scale) {}

  private final NetworkTable table;
  private final FlowRecord record;
  private final Basin basin;
  private final Map<Integer, Prepared> prepared = new TreeMap<>();

  /** The flows as they would be with no reaches, which is all that is known before a routing. */
  private @Nullable NetworkRouting unrouted;

  Channels(NetworkTable table, FlowRecord record, Basin basin) {
    this.table = table;
    this.record = record;
    this.basin = basin;
  }

  /**
   * Prepares the channel of a row.
   *
   * @param subreaches as stated, or 0 to choose them and any inner steps
   */
  Prepared of(int index, ChannelLaw.Form form, int subreaches) {
    PointRow row = table.row(index);
    var cells = new Quantities(table, row);
    for (Column column : List.of(Column.LENGTH, Column.SLOPE, Column.WIDTH)) {
      if (!row.has(column)) {
        throw table.fault(
            row,
            "the %s model needs the channel's %s. Give length, slope and width, and side-slope if the banks slope."
                .formatted(form.id(), column.key()));
      }
    }
    double length = metres(row, cells, Column.LENGTH);
    double width = metres(row, cells, Column.WIDTH);
    double slope = cells.slope();
    double roughness = or(cells.number(Column.ROUGHNESS.key()), USUAL_ROUGHNESS);
    double side = or(cells.number(Column.SIDE_SLOPE.key()), 0);
    double unit = flowUnit(row, form);
    FloodScale scale = scaleAt(index);
    double reference = or(cells.number(Column.REFERENCE_FLOW.key()), scale.referenceFlow());
    ChannelLaw law;
    try {
      var channel = new Channel(length, slope, roughness, new Trapezoid(width, side));
      law = new ChannelLaw(form, channel, unit, reference, Double.POSITIVE_INFINITY, false);
    } catch (BadInputException e) {
      throw table.fault(row, e.getMessage());
    }
    Grid grid =
        subreaches > 0 ? new Grid(subreaches, law.innerStepHours()) : Grid.choose(law, scale);
    var ready = new Prepared(law.withInnerStep(grid.innerStepHours()), grid.cells(), scale);
    prepared.put(index, ready);
    return ready;
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private double metres(PointRow row, Quantities cells, Column column) {
    double metres = cells.length(column);
    if (metres != 0 && !cells.hasUnit(column)) {
      throw table.fault(
          row,
          "its %s of %s has no unit. Write m, km, ft or mi after it, or after the column's heading."
              .formatted(column.key(), row.get(column)));
    }
    return metres;
  }

  private double flowUnit(PointRow row, ChannelLaw.Form form) {
    // A basin's widths are written in its own system of units, which is that of its flows too.
    String ofBasin =
        row.element().isEmpty() ? "" : row.get(Column.LENGTH).endsWith("ft") ? "cfs" : "m3/s";
    return FlowUnit.of(record.unit().isEmpty() ? ofBasin : record.unit())
        .filter(FlowUnit::isKnown)
        .orElseThrow(
            () ->
                table.fault(
                    row,
                    "the %s model needs the unit of the flows. Give it with --unit, or in their headings."
                        .formatted(form.id())))
        .cubicMetresPerSecond();
  }

  private FloodScale scaleAt(int point) {
    if (unrouted == null) {
      List<NetworkReach> none = Collections.nCopies(basin.network().size(), NetworkReach.DIRECT);
      unrouted = new NetworkRouting(basin, none, Feed.OBSERVED);
    }
    double[] inflow = unrouted.intoReach(point);
    return Coverage.hasTwoValues(inflow)
        ? FloodScale.of(List.of(Flood.of(basin.hours(), inflow)))
        : new FloodScale(0, 0, Double.POSITIVE_INFINITY, basin.stepHours());
  }

  /** Lets go of what was only needed to prepare the channels. */
  void finish() {
    unrouted = null;
  }

  /** Returns where the method does not hold, given the roughness of each row's channel. */
  List<Warning> warnings(IntToDoubleFunction roughness) {
    List<Warning> warnings = new ArrayList<>();
    prepared.forEach(
        (row, one) -> {
          Channel channel = one.law().channel().withRoughness(roughness.applyAsDouble(row));
          for (Warning warning : ChannelWarnings.of(one.law(), channel, one.scale())) {
            warnings.add(warning.withMessage(table.row(row).name() + ": " + warning.message()));
          }
        });
    return Gathered.byCode(warnings);
  }
}
