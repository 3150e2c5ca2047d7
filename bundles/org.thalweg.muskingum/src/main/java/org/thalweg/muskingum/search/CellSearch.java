package org.thalweg.muskingum.search;

import java.util.List;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.FloodScale;
import org.thalweg.muskingum.channel.Grid;
import org.thalweg.muskingum.fit.Calibration;

/**
 * Fits a channel on the cells that suit it. They are a matter of accuracy and not of fit, but they
 * follow the roughness, so a first fit sets them for the last.
 */
public final class CellSearch {
  private CellSearch() {}

  /** Returns whether a model's subreaches are a channel's cells. */
  public static boolean suits(Model model) {
    return model.law() instanceof ChannelLaw;
  }

  /** Returns a fit from scratch, or from some seeds of any models. */
  static Calibration best(ReachSearch search, Model model, List<Reach> seeds) {
    double[] typical = model.parameters().stream().mapToDouble(Parameter::typical).toArray();
    Model counted = recounted(search, new Reach(model, typical)).model();
    return finish(search, search.sample().global(counted, seeds).reach());
  }

  static Calibration finish(ReachSearch search, Reach rough) {
    return search.finish(recounted(search, rough));
  }

  private static Reach recounted(ReachSearch search, Reach reach) {
    var law = (ChannelLaw) reach.model().law();
    FloodScale flood = FloodScale.of(search.floods());
    int cells = Grid.choose(law.withChannel(law.channelAt(reach.values())), flood).cells();
    return new Reach(reach.model().withSubreaches(cells), reach.values());
  }
}
