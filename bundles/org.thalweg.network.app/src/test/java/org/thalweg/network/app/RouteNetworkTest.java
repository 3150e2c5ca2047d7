package org.thalweg.network.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.network.app.Commands.assertRefused;
import static org.thalweg.network.app.Commands.codes;
import static org.thalweg.network.app.Commands.entry;
import static org.thalweg.network.app.Commands.flow;
import static org.thalweg.network.app.Commands.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.reports.Report;

class RouteNetworkTest {
  private static final String FLOWS =
      """
      time (h),A,B,side
      0,10,4,1
      1,30,8,1
      2,10,12,2
      3,10,4,2
      """;

  /**
   * By hand: K = 2 h and x = 0.25 give O′ = J/2 + O/2, and B comes 1.5 steps late, half as large
   * again.
   */
  private static final double[] AT_C = {17, 17, 31, 32};

  private Commands commands;
  private Path flows;

  @BeforeEach
  void writeFlows(@TempDir Path folder) {
    commands = new Commands(folder);
    flows = commands.write("flows.csv", FLOWS);
  }

  private Report route(String table) {
    return commands.route(commands.write("net.csv", table.replace('|', '\n')), flows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,downstream,model,K,x,lag,alpha,local|C,,,,,,,side|A,C,,2,0.25|B,C,lag,,,1.5,0.5",
        "name,downstream,model,K,x,lag,alpha,local|,,,[min],-,[h]|A,C,,120,0.25|B,C,lag,,,1.5,0.5|C,,,,,,,side",
        "My basin||Node;Drains to;Routing;Muskingum K (min);X;Lag_min;Alpha;Local inflow|"
            + "A;c;Muskingum;120;0,25;;;|B;C;Lag;;;90;0,5;|C;-;;;;;;Side",
        "id\tto\tmodel\tK\tx\tlag\talpha\tlocal|A\tC\t\t2 h\t0.25|B\tC\tlag\t\t\t90 min\t0.5|"
            + "C\t\t\t\t\t\t\tside"
      })
  void aTableIsReadHoweverItIsSpelt(String table) {
    Report report = route(table);

    assertArrayEquals(AT_C, flow(report, "C"), 1e-12);
    assertEquals(List.of(), codes(report));
    assertEquals(74, json(report).getAsJsonObject("balance").get("headwaters").getAsDouble());
    assertTrue(report.summary().contains("The balance closes."), report.summary());
  }

  @Test
  void flowsComeFromSeveralFilesInSeveralUnitsByNameOrId() {
    Path table =
        commands.write("net.csv", "name,downstream,model,gauge\nA,C,none,0153\nB,C,none\nC\nD\n");
    Path first =
        commands.write("one.csv", "time (h),153 (m3/s),D (m3/s)\n0,1,7\n1,2,7\n2,3,7\n3,4,7\n");
    Path second = commands.write("B.csv", "time (h),flow (l/s)\n1,500\n2,600\n3,700\n4,800\n");

    Report report = commands.route(table, first, second);

    assertArrayEquals(new double[] {2.5, 3.6, 4.7}, flow(report, "C"), 1e-12);
    assertEquals("[1.0,2.0,3.0]", json(report).get("hours").toString());
    assertEquals(21, Arrays.stream(flow(report, "D")).sum());
  }

  @Test
  void aSeriesBelowAReachIsAnObservationAndIsPassedOnOnlyWhenAsked() {
    Path table = commands.write("net.csv", "name,downstream,model\nA,B,none\nB,C,none\nC\n");

    Report routed = commands.route(table, flows);

    assertArrayEquals(new double[] {10, 30, 10, 10}, flow(routed, "C"));
    assertEquals(
        36 + 484 + 4 + 36,
        entry(routed, "gauges", "B").getAsJsonObject("fit").get("ssq").getAsDouble());
    assertEquals(List.of("poor-fit", "series-unused"), codes(routed));
    assertArrayEquals(
        new double[] {4, 8, 12, 4}, flow(commands.route(table, flows, "--feed", "observed"), "C"));
  }

  @Test
  void aGaugeThatIsReadLessOftenDoesNotCoarsenTheRouting() {
    Path table = commands.write("net.csv", "name,downstream,model\nA,C,none\nC\n");
    var fine = new StringBuilder("time,A\n");
    for (int i = 1; i < 14; i++) {
      fine.append("2024-05-01 %02d:%02d,%d\n".formatted(i / 4, 15 * (i % 4), i));
    }
    Path hourly =
        commands.write(
            "C.csv", "time,C\n2024-05-01 01:00,4\n2024-05-01 02:00,8\n2024-05-01 03:00,15\n");

    Report report = commands.route(table, commands.write("A.csv", fine.toString()), hourly);

    assertEquals(13, flow(report, "C").length);
    assertEquals(9, entry(report, "gauges", "C").getAsJsonObject("fit").get("ssq").getAsDouble());
  }

  @Test
  void theWindowTellsANetworkFromAFlood() {
    Path flood = commands.write("flood.csv", "site,upstream,downstream\n7,5,7\n7,9,6\n7,8,8\n");

    assertTrue(NetworkFile.recognises(Commands.SAMPLE));
    assertTrue(NetworkFile.recognises(commands.write("net.csv", "Name;Drains to\nA;B\nB;\n")));
    assertFalse(NetworkFile.recognises(flood));
    assertFalse(NetworkFile.recognises(Commands.SAMPLE.resolveSibling("wilson.xlsx")));
    assertFalse(NetworkFile.recognises(commands.folder().resolve("absent.xlsx")));
  }

  @Test
  void aThousandReachesGiveOneWarningOfAKind() {
    var table = new StringBuilder("name,downstream,K,x|A,p0,3,0.4|p1000");
    for (int point = 0; point < 1000; point++) {
      table.append("|p%d,p%d,3,0.4".formatted(point, point + 1));
    }

    Report report = route(table.toString());

    assertEquals(codes(report).stream().distinct().toList(), codes(report));
    assertTrue(report.summary().contains("995 more"), report.summary());
    assertTrue(report.summary().lines().count() < 40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          name,downstream|A,P|P,Q|Q,R|R,P @ row 3 (P) @ P → Q → R → P
          name,downstream|A,A @ row 2 (A) @ A → A
          name,downstream|A,Wier|Weir, @ row 2 (A) @ Did you mean 'Weir'?
          name,downstream|A,C|C,|A,C @ row 4 (A) @ repeated from row 2
          name,downstream|A,C|,C|C, @ row 3 @ has no name
          name,downstream|A,C|sid,C|C, @ row 3 (sid) @ Did you mean 'side'?
          name,downstream|A,C|C, @ row 2 (A) @ has no K
          name,downstream,K,x|A,C,two,0.2|C, @ row 2 (A) @ 'two', which is not a number
          name,downstream,K,x|A,C,-2,0.2|C, @ row 2 (A) @ must be above 0
          name,downstream,K,x|A,C,2 km,0.2|C, @ row 2 (A) @ Use h, min, s or d
          name,downstream,K,x,subreaches|A,C,2,0.2,1.5|C, @ row 2 (A) @ a whole number
          name,downstream,model|A,C,gil|C, @ row 2 (A) @ Did you mean 'gill'?
          name,downstream,model,lag|A,C,lag,-1|C, @ row 2 (A) @ lag is negative
          name,downstream,model,local|A,C,none|C,,,sied @ row 3 (C) @ local series is 'sied'
          name,downstream,fixed|A,C,K|C, @ row 2 (A) @ K is fixed, but has no value
          name,downstream,fixed|A,C,m|C, @ row 2 (A) @ no such parameter
          name,downstream,model,length_km,slope|A,C,mct,9,0.001|C, @ row 2 (A) @ channel's width
          name,downstream,model,length,slope,width|A,C,mct,9,0.001,5 m|C, @ row 2 (A) @ length of 9 has no unit
          name,downstream,model,length_km,slope,width_m|A,C,cunge,9,0.001,5|C, @ row 2 (A) @ --unit
          name,downstream @ net.csv @ has no points
          from here,to there|A,C @ net.csv @ holds no network
          """)
  void aFaultInTheTableNamesItsRowAndTheFix(String table, String place, String words) {
    assertRefused(() -> route(table), place, words);
  }

  @Test
  void recordsThatDoNotOverlapAndUnitsThatCannotBeMixedAreRefused() {
    Path table = commands.write("net.csv", "name,downstream,model\nA,C,none\nB,C,none\nC\n");
    Path early = commands.write("early.csv", "time (h),A (m3/s)\n0,1\n1,2\n2,3\n");
    Path late = commands.write("late.csv", "time (h),B (m3/s)\n10,1\n11,2\n12,3\n");
    Path depths = commands.write("depths.csv", "time (h),B (mm/day)\n0,1\n1,2\n2,3\n");

    assertRefused(() -> commands.route(table, early, late), "no common period");
    assertRefused(() -> commands.route(table, early, depths), "mm/day", "one unit");
    assertRefused(() -> commands.route(table), "no flows");
  }

  @Property(seed = "15", tries = 150)
  void aDamagedTableIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            "name,downstream,model,K (h),x,m,subreaches,fixed,area,local,weight\n"
                + "A,C,gill,2,0.2,1.1,2,K,10\nB,C,,1,0.1,,,,5\nC,,,,,,,,20,side,1\n");
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(2), ",\n-.e9 (\"0A".substring(at % 11, at % 11 + 1));
    }
    var scratch = new Commands(Files.createDirectories(Path.of("target", "damaged")));
    try {
      Report report =
          scratch.route(
              scratch.write("net.csv", text.toString()), scratch.write("flows.csv", FLOWS));
      assertTrue(report.summary().contains("balance"));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().contains("net.csv"), e.getMessage());
    }
  }
}
