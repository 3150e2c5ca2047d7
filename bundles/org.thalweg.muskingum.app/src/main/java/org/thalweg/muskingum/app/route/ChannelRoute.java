package org.thalweg.muskingum.app.route;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.channel.ChannelCells;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.FloodScale;
import org.thalweg.muskingum.channel.Grid;

/** What routing a channel adds: choosing its grid, and checking one that was given. */
final class ChannelRoute {
  /** A grid is too coarse if it moves the outflow by this share of the flood's height. */
  private static final double TOLERANCE = 0.03;

  private static final double VOLUME_TOLERANCE = 0.005;

  private ChannelRoute() {}

  /** Returns the parameters with their unit, reference flow, cells and inner step all known. */
  static ParameterSet settled(ParameterSet given, Flood flood, String floodUnit) {
    ChannelData data = given.channel();
    if (data == null) {
      return given;
    }
    String unit = given.unit().isEmpty() ? floodUnit : given.unit();
    boolean chooses = given.subreaches() == ModelOptions.AUTO;
    ChannelLaw law =
        data.lawFor(
            given.form(), given.roughness(), unit, given.fitsWidth(), List.of(flood), chooses);
    ParameterSet counted =
        given
            .withChannel(data.settledAs(law), unit)
            .withSubreaches(chooses ? 1 : given.subreaches());
    return chooses ? counted.withSubreaches(grid(counted.channelReach(), flood).cells()) : counted;
  }

  private static Grid grid(Reach reach, Flood flood) {
    var law = (ChannelLaw) reach.model().law();
    return Grid.choose(
        law.withChannel(law.channelAt(reach.values())), FloodScale.of(List.of(flood)));
  }

  /** Says so if the outflow changes so fast between rows that they misstate its volume. */
  static Optional<Warning> checkRows(Reach reach, Flood flood) {
    var law = (ChannelLaw) reach.model().law();
    if (law.innerSteps(flood.stepHours()) == 1) {
      return Optional.empty();
    }
    var cells = new ChannelCells(law, reach.model().subreaches(), 1);
    cells.reset(reach.values());
    double[] flow =
        Arrays.stream(flood.inflow()).map(in -> reach.gain() * in + reach.steadyFlow()).toArray();
    double volume = flood.stepHours() * Arrays.stream(flow).filter(in -> in > 0).sum();
    double unseen = 0;
    for (Flood.Stretch stretch : flood.stretches(Initial.STEADY)) {
      double[] first = {flow[stretch.from()]};
      cells.start(first, first);
      cells.advance(new double[][] {flow}, flood.hours(), stretch.from() + 1, stretch.to());
      unseen += cells.unseen();
    }
    return Math.abs(unseen) > VOLUME_TOLERANCE * volume && volume > 0
        ? Optional.of(
            Warning.note(
                "outflow-between-rows",
                "No water is lost, but the outflow changes so fast that its rows alone show %.1f%% too %s,"
                    + " and may miss the peak. Give the inflow at a shorter step.",
                100 * Math.abs(unseen) / volume,
                unseen > 0 ? "little" : "much"))
        : Optional.empty();
  }

  /** Routes again on the grid that would be chosen, if that is finer in either way. */
  static Optional<Warning> checkGrid(Reach reach, Flood flood, Routing routing) {
    var law = (ChannelLaw) reach.model().law();
    Grid grid = grid(reach, flood);
    ChannelLaw finer = law.withInnerStep(grid.innerStepHours());
    if (grid.cells() <= reach.model().subreaches()
        && finer.innerSteps(flood.stepHours()) <= law.innerSteps(flood.stepHours())) {
      return Optional.empty();
    }
    double[] other =
        new Reach(reach.model().withLaw(finer).withSubreaches(grid.cells()), reach.values())
            .route(flood)
            .outflow();
    double greatest = 0;
    for (int row = 0; row < other.length; row++) {
      double difference = Math.abs(other[row] - routing.outflow()[row]);
      greatest = difference > greatest ? difference : greatest;
    }
    FloodScale scale = FloodScale.of(List.of(flood));
    Remedy remedy = new Remedy(List.of("--subreaches", "auto"));
    return greatest <= TOLERANCE * (scale.peak() - scale.base()) + 1e-6 * scale.peak()
        ? Optional.empty()
        : Optional.of(
            Warning.problem("coarse-grid", "The cells or the steps are too long for this flood.")
                .withRemedy(
                    remedy.arguments(),
                    "With %s, which takes %s and steps of %s h, the outflow moves by up to %s."
                        .formatted(
                            remedy,
                            Figures.count(grid.cells(), "cell"),
                            Figures.of(grid.innerStepHours()),
                            Figures.of(greatest))));
  }
}
