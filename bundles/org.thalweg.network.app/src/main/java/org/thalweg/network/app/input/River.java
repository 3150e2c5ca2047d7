package org.thalweg.network.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Parameter;
import org.thalweg.network.Basin;
import org.thalweg.network.Feed;
import org.thalweg.network.Network;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.PointFlows;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.Quantities;
import org.thalweg.network.fit.StatedReach;
import org.thalweg.network.reach.NetworkReach;

/**
 * A table and its flows, checked and put together for the mathematics.
 *
 * <p>Points are numbered as the rows. An HEC-HMS reach has two ends, so it gets one more point
 * after those, whose flow is the one that goes by its name.
 */
public final class River {
  private final NetworkTable table;
  private final FlowRecord record;
  private final Links links;
  private final Channels channels;
  private final Sources sources;
  private final int[] measuredAt;
  private final List<StatedReach> stated = new ArrayList<>();
  private final double[] weights;
  private final Basin basin;

  /**
   * Assembles a river.
   *
   * @throws BadInputException naming the row at fault
   */
  public River(NetworkTable table, FlowRecord record, Extensions extensions) {
    this.table = table;
    this.record = record;
    links = new Links(table);
    if (record.steps() == 0) {
      throw new BadInputException("There are no flows yet. Open the files that hold them.");
    }
    sources = new Sources(table, record);
    measuredAt = new int[table.size()];
    Basin undiverted = assemble();
    weights = new double[undiverted.network().size()];
    rows().forEach(row -> weights[measuredAt[row]] = weightOf(table.row(row)));
    List<NetworkReach> none = Collections.nCopies(weights.length, NetworkReach.DIRECT);
    channels = new Channels(table, record, withDiversions(undiverted, () -> none));
    var reaches = new Reaches(table, links.network(), channels, extensions);
    for (int point = 0; point < weights.length; point++) {
      stated.add(point < table.size() ? reaches.of(point) : Reaches.DIRECT);
    }
    channels.finish();
    basin = withDiversions(undiverted, this::statedReaches);
  }

  /** Gives each row its series, and each HEC-HMS reach its lower end. */
  private Basin assemble() {
    List<Integer> downstream = new ArrayList<>();
    List<PointFlows> flows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      downstream.add(links.network().downstream(row));
      flows.add(sources.of(table.row(row), links.network().upstream(row).length == 0));
    }
    for (int row = 0; row < table.size(); row++) {
      measuredAt[row] = table.row(row).isReachElement() && isReach(row) ? flows.size() : row;
      if (measuredAt[row] != row) {
        downstream.add(downstream.set(row, measuredAt[row]));
        flows.add(PointFlows.NONE.withObserved(flows.get(row).observed()));
        flows.set(row, flows.get(row).withObserved(null));
      }
    }
    SizeLimit.check(flows.size(), record.steps());
    var network = new Network(downstream.stream().mapToInt(point -> point).toArray());
    return new Basin(network, record.stepHours(), record.steps(), flows);
  }

  private double weightOf(PointRow row) {
    double weight = new Quantities(table, row).number(Column.WEIGHT.key());
    if (weight < 0) {
      throw table.fault(row, "the weight is negative. Give 0 to leave the gauge out of the fit.");
    }
    return Double.isNaN(weight) ? 1 : weight;
  }

  /**
   * Lets what each diversion takes out enter where it is sent. If that was not stored, it is what
   * arrives less what goes on, and one diversion may feed the next.
   */
  private Basin withDiversions(Basin undiverted, Supplier<List<NetworkReach>> reaches) {
    int[] diversions = rows().filter(row -> table.row(row).has(Column.DIVERTS_TO)).toArray();
    Basin diverted = undiverted;
    for (int pass = 0; pass < diversions.length; pass++) {
      var routing = new NetworkRouting(diverted, reaches.get(), Feed.ROUTED);
      List<PointFlows> flows = new ArrayList<>(undiverted.flows());
      for (int row : diversions) {
        double[] lost = Arrays.stream(routing.flow(row)).map(flow -> -flow).toArray();
        for (int above : undiverted.network().upstream(row)) {
          lost = Sources.sum(lost, routing.flow(above));
        }
        lost = sources.diverted(table.row(row)).orElse(Sources.sum(lost, diverted.at(row).local()));
        int to = links.follow(table.row(row), Column.DIVERTS_TO);
        if (to != Network.NOWHERE) {
          PointFlows old = flows.get(to);
          flows.set(
              to, new PointFlows(old.given(), Sources.sum(old.local(), lost), old.observed()));
        }
      }
      diverted = undiverted.with(flows);
    }
    return diverted;
  }

  /** Returns the table. */
  public NetworkTable table() {
    return table;
  }

  /** Returns the flows. */
  public FlowRecord record() {
    return record;
  }

  /** Returns the numbers of the rows. */
  public IntStream rows() {
    return IntStream.range(0, table.size());
  }

  /** Returns the name of a row. */
  public String name(int row) {
    return table.row(row).name();
  }

  /** Returns the name of the row that one drains to; empty at an outlet. */
  public String downstreamOf(int row) {
    return links.network().isOutlet(row) ? "" : name(links.network().downstream(row));
  }

  /** Returns the network with every series, even those of gauges whose weight is 0. */
  public Basin basin() {
    return basin;
  }

  /** Returns the point whose flow goes by a row's name. */
  public int measuredAt(int row) {
    return measuredAt[row];
  }

  /** Returns whether a row describes a reach. */
  public boolean isReach(int row) {
    return Reaches.isReach(table, links.network(), row);
  }

  /** Returns what was observed at a row's point. */
  public Optional<double[]> observed(int row) {
    return Optional.ofNullable(basin.at(measuredAt[row]).observed());
  }

  /** Returns HEC-HMS's own result for an element that we compute, if the flows hold it. */
  public Optional<double[]> storedResult(int row) {
    PointRow point = table.row(row);
    return point.element().isEmpty() || point.isStored() ? Optional.empty() : sources.own(point);
  }

  /** Returns whether the elements' own series stand in for gauges, because none is attached. */
  public boolean observesStoredResults() {
    return table.isBasin() && !sources.hasAttachedGauges();
  }

  /** Returns whether a row is an HEC-HMS element that names a gauge which the flows lack. */
  public boolean lacksGauge(int row) {
    PointRow point = table.row(row);
    return point.element().isPresent()
        && point.has(Column.GAUGE)
        && sources.attached(point).isEmpty();
  }

  /** Returns where Muskingum–Cunge does not hold, given the reach that leaves each point. */
  public List<Warning> channelWarnings(List<NetworkReach> reaches) {
    return channels.warnings(row -> reaches.get(row).values()[0]);
  }

  /** Returns the factor on the weight of a point's gauge. */
  public double weight(int point) {
    return weights[point];
  }

  /** Returns what is known of the reach that leaves each point. */
  public List<StatedReach> stated() {
    return Collections.unmodifiableList(stated);
  }

  /**
   * Returns each point's reach as the table gives it.
   *
   * @throws BadInputException if a value is missing
   */
  public List<NetworkReach> statedReaches() {
    return IntStream.range(0, stated.size()).mapToObj(this::statedReach).toList();
  }

  private NetworkReach statedReach(int point) {
    StatedReach reach = stated.get(point);
    List<Parameter> parameters = reach.model().parameters();
    double[] values = new double[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      Double value = reach.values().get(parameters.get(i).name());
      if (value == null && !parameters.get(i).equals(Parameter.ALPHA)) {
        throw table.fault(
            table.row(point),
            "its %s reach has no %s. Give one, or calibrate the network to find it."
                .formatted(reach.model().id(), parameters.get(i).name()));
      }
      values[i] = value == null ? 0 : value;
    }
    return new NetworkReach(reach.model(), Math.max(1, reach.subreaches()), values);
  }
}
