package org.thalweg.muskingum.channel;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.muskingum.channel.ChannelLaw.Form;

/** The channels and floods that the tests share. */
final class Channels {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** Todini's base case. */
  static final Channel BASE = new Channel(100_000, 0.00025, 0.035, new Trapezoid(50, 0));

  private Channels() {}

  static ChannelLaw law(Form form, Channel channel) {
    return new ChannelLaw(form, channel, 1, 500, NONE, false);
  }

  /** Returns Todini's flood, on any base. */
  static double[] flood(double base, double stepHours, double hours) {
    return Arrays.stream(hours(stepHours, hours))
        .map(t -> base + 800 * Math.pow(t / 24 * Math.exp(1 - t / 24), 16))
        .toArray();
  }

  static double[] hours(double stepHours, double hours) {
    return IntStream.rangeClosed(0, (int) (hours / stepHours))
        .mapToDouble(i -> i * stepHours)
        .toArray();
  }

  /** A trapezoid 4 m deep between level plains of this width, twice as rough. */
  static Section plains(double width, boolean marked) {
    return surveyed(
        marked ? 0 : Double.NaN,
        marked ? 50 : Double.NaN,
        -width - 10,
        12,
        -width,
        4,
        0,
        4,
        5,
        0,
        45,
        0,
        50,
        4,
        50 + width,
        4,
        60 + width,
        12);
  }

  static Section surveyed(double leftBank, double rightBank, double... pairs) {
    return new SurveyedSection(
        new Survey(
            IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Survey.Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList(),
            leftBank,
            rightBank,
            2,
            2));
  }

  static double[] route(ChannelLaw law, int cells, double stepHours, double[] inflow) {
    double[] flow = inflow.clone();
    new ChannelSeries(law, cells, stepHours).route(law.channel().roughness(), flow, flow.length);
    return flow;
  }

  static double peak(double[] flows) {
    return Arrays.stream(flows).max().orElseThrow();
  }

  static double[] column(String file, int index) {
    Stream<String> lines =
        new BufferedReader(
                new InputStreamReader(
                    Channels.class.getResourceAsStream(file), StandardCharsets.UTF_8))
            .lines();
    return lines.skip(1).mapToDouble(line -> Double.parseDouble(line.split(",")[index])).toArray();
  }
}
