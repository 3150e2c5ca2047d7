package org.thalweg.benchmarks.muskingum;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.channel.Channel;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.Section;
import org.thalweg.muskingum.channel.Survey;
import org.thalweg.muskingum.channel.Survey.Point;
import org.thalweg.muskingum.channel.SurveyedSection;
import org.thalweg.muskingum.channel.Trapezoid;

/** Times one step of one cell under {@code mct}, beside one of a subreach under Gill's law. */
public final class CellSpeed {
  private static final int ROWS = 20_000;
  private static final int ROUNDS = 12;

  private static final Section PLAINS =
      new SurveyedSection(
          new Survey(
              List.of(
                  new Point(0, 9),
                  new Point(20, 2.5),
                  new Point(100, 2),
                  new Point(104, 0),
                  new Point(126, 0),
                  new Point(130, 2),
                  new Point(250, 3),
                  new Point(270, 9)),
              100,
              130,
              2,
              2));

  private CellSpeed() {}

  /** Prints processor nanoseconds, with and without the derivatives, and the ratios to Gill's. */
  public static void main(String[] arguments) {
    Flood flood = Records.storms(ROWS);
    System.out.printf(
        "%5s %11s %8s %14s %14s%n", "cells", "derivatives", "gill ns", "trapezoid", "surveyed");
    for (int cells : new int[] {1, 8, 50}) {
      for (boolean derivatives : new boolean[] {false, true}) {
        List<Reach> reaches =
            List.of(
                new Reach(
                    Model.of(StorageLaws.GILL).withSubreaches(cells), new double[] {30, 0.2, 0.7}),
                mct(new Trapezoid(25, 2), cells),
                mct(PLAINS, cells));
        double[] nanos = nanos(reaches, flood, derivatives);
        System.out.printf(
            Locale.ROOT,
            "%5d %11s %8.1f %7.1f (%.1fx) %7.1f (%.1fx)%n",
            cells,
            derivatives ? "yes" : "no",
            nanos[0],
            nanos[1],
            nanos[1] / nanos[0],
            nanos[2],
            nanos[2] / nanos[0]);
      }
    }
  }

  private static Reach mct(Section section, int cells) {
    var channel = new Channel(3000.0 * cells, 0.0004, 0.035, section);
    var law =
        new ChannelLaw(
            ChannelLaw.Form.MCT, channel, 1, Double.NaN, Double.POSITIVE_INFINITY, false);
    return new Reach(Model.of(law).withSubreaches(cells), new double[] {0.035});
  }

  /** The reaches take turns, so that a busy machine slows them alike. */
  private static double[] nanos(List<Reach> reaches, Flood flood, boolean derivatives) {
    var clock = ManagementFactory.getThreadMXBean();
    List<Router> routers =
        reaches.stream()
            .map(reach -> new Router(reach.model(), flood, Router.Shortfall.FAIL, derivatives))
            .toList();
    int cells = reaches.get(0).model().subreaches();
    int repeats = 1 + 50 / cells;
    double[] least = new double[reaches.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < least.length; i++) {
        long began = clock.getCurrentThreadCpuTime();
        for (int repeat = 0; repeat < repeats; repeat++) {
          if (!routers.get(i).route(reaches.get(i))) {
            throw new IllegalStateException("The routing broke down.");
          }
        }
        least[i] =
            Math.min(
                least[i],
                (double) (clock.getCurrentThreadCpuTime() - began) / repeats / ROWS / cells);
      }
    }
    return least;
  }
}
