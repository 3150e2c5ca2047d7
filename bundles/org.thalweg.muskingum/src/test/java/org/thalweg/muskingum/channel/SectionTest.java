package org.thalweg.muskingum.channel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.channel.Channels.flood;
import static org.thalweg.muskingum.channel.Channels.law;
import static org.thalweg.muskingum.channel.Channels.plains;
import static org.thalweg.muskingum.channel.Channels.route;
import static org.thalweg.muskingum.channel.Channels.surveyed;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.channel.Channel.NormalFlow;
import org.thalweg.muskingum.channel.ChannelLaw.Form;

class SectionTest {
  private static Channel channel(Section section) {
    return new Channel(50_000, 0.0004, 0.04, section);
  }

  /** At 2 m: A = 28, B = 18, P = 10 + 4√5, and √S/n = 0.5. */
  @Test
  void aTrapezoidFollowsManning() {
    double perimeter = 10 + 4 * Math.sqrt(5);
    double flow = 0.5 * 28 * Math.pow(28 / perimeter, 2.0 / 3);

    NormalFlow normal = channel(new Trapezoid(10, 2)).at(flow);

    assertEquals(2, normal.depth(), 1e-12);
    assertEquals(
        flow / 28 * (5.0 / 3 - 4.0 / 3 * 28 * Math.sqrt(5) / (18 * perimeter)),
        normal.celerity(),
        1e-12);
  }

  @Test
  void aSurveyedTrapezoidRoutesAsTheTrapezoidDoes() {
    Section points = surveyed(Double.NaN, Double.NaN, 0, 120, 100, 100, 115, 100, 215, 120);
    double[] inflow = flood(100, 0.5, 96);

    assertArrayEquals(
        route(law(Form.MCT, channel(new Trapezoid(15, 5))), 25, 0.5, inflow),
        route(law(Form.MCT, channel(points)), 25, 0.5, inflow),
        0.3);
  }

  /** At 6 m the main channel has A = 280, and each plain 2 m of water at twice the roughness. */
  @Test
  void floodPlainsCarryTheirShareAtTheirOwnRoughness() {
    double main = 280 * Math.pow(280 / (40 + 2 * Math.hypot(5, 4)), 2.0 / 3);
    double plain = 100 * Math.pow(2, 5.0 / 3) + 2.5 * Math.pow(2.5 / Math.hypot(2.5, 2), 2.0 / 3);

    assertEquals(6, channel(plains(100, true)).at(0.5 * (main + 2 * plain / 2)).depth(), 1e-4);
    assertEquals(6, channel(plains(100, false)).at(0.5 * (main + 2 * plain / 2)).depth(), 1e-4);
  }

  @Test
  void celerityFallsSmoothlyAsTheWaterLeavesTheBanks() {
    Channel channel = channel(plains(300, true));
    double lowest = 9;
    for (double flow = 50; flow < 2000; flow *= 1.01) {
      double celerity = channel.at(flow).celerity();
      assertEquals(1, channel.at(1.01 * flow).celerity() / celerity, 0.12, "at " + flow);
      lowest = Math.min(lowest, celerity);
    }
    assertTrue(lowest > 0.2 && lowest < channel.at(100).celerity() / 3);
  }

  @Property(seed = "16", tries = 40)
  void anyGroundHasAPositiveCelerity(@ForAll long seed) {
    var random = new Random(seed);
    double[] pairs = new double[24];
    for (int i = 1; i < 12; i++) {
      pairs[2 * i] = pairs[2 * i - 2] + (i % 4 == 0 ? 0 : 100 * Math.pow(random.nextDouble(), 3));
      pairs[2 * i + 1] = random.nextInt(6);
    }
    pairs[1] = 7;
    pairs[23] = 7;
    Channel channel = channel(surveyed(Double.NaN, Double.NaN, pairs));
    for (double flow = 1e-3; flow < 1e5; flow *= 1.7) {
      double celerity = channel.at(flow).celerity();
      assertTrue(celerity > 0 && celerity < 100, celerity + " at " + flow);
    }
  }

  @Test
  void whatIsNoChannelIsRefusedByItsValue() {
    assertRefused("The slope is 0.", () -> new Channel(1000, 0, 0.03, new Trapezoid(5, 0)));
    assertRefused("The width is -5 m.", () -> new Trapezoid(-5, 1));
    assertRefused("holds no water", () -> new Trapezoid(0, 0));
    assertRefused("station 4 m follows 6 m", () -> surveyed(0, 9, 0, 5, 6, 0, 4, 1, 9, 5));
    assertRefused("elevations, not depths", () -> surveyed(0, 9, 0, 0, 4, 3, 9, 0));
    assertRefused("The banks are at 0 m and 12 m", () -> surveyed(0, 12, 0, 5, 4, 0, 9, 5));
  }

  private static void assertRefused(String words, Executable work) {
    String message = assertThrows(BadInputException.class, work).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void warnsWhereTheMethodDoesNotHold() {
    var todini = new FloodScale(100, 900, 8.7, 0.5);

    assertEquals(List.of(), codes(Channels.BASE, todini));
    assertEquals(List.of("fast-rise"), codes(Channels.BASE, new FloodScale(100, 900, 1, 0.5)));
    assertEquals(
        List.of("flat-slope", "fast-rise"),
        codes(new Channel(1e5, 5e-5, 0.035, new Trapezoid(50, 0)), todini));
    assertEquals(
        List.of("unusual-roughness"),
        codes(new Channel(1e5, 0.002, 0.3, new Trapezoid(50, 0)), todini));
    assertEquals(
        List.of("section-overtopped"),
        codes(channel(surveyed(0, 60, 0, 3, 5, 0, 55, 0, 60, 3)), todini));
  }

  private static List<String> codes(Channel channel, FloodScale flood) {
    return ChannelWarnings.of(law(Form.MCT, channel), channel, flood).stream()
        .map(Warning::code)
        .toList();
  }
}
