package org.thalweg.gauges;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.formats.AgencyFormats;
import org.thalweg.gauges.series.GaugeRecord;

class GaugesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Gauges open(Path... files) {
    return Gauges.open(List.of(files), InputOptions.NONE, Extensions.of(new AgencyFormats()));
  }

  private static JoinedFlows join(Gauges gauges, Set<String> partial, String... names) {
    Map<String, GaugeRecord> wanted = new LinkedHashMap<>();
    Stream.of(names).forEach(name -> wanted.put(name, gauges.find(name).orElseThrow()));
    return gauges.join(wanted, partial);
  }

  @Test
  void joinsFilesOfOtherUnitsAndStepsAtTheCoarsest() throws IOException {
    Path wide =
        write(
            "wide.csv",
            "Time (h),Q_Alder (m3/s),Birch Weir (l/s)\n0,1,1000\n1,2,3000\n2,3,5000\n3,4,7000\n4,5,9000\n");
    Path lone = write("cedar.csv", "Time (h),Flow (m3/s)\n2,10\n4,20\n6,30\n");

    JoinedFlows flows = join(open(wide, lone), Set.of(), "alder", "birch_weir", "Cedar");

    assertArrayEquals(new double[] {2, 4}, flows.hours());
    assertArrayEquals(new double[] {3, 5}, flows.flows().get("alder"));
    assertArrayEquals(new double[] {5, 9}, flows.flows().get("birch_weir"), 1e-12);
    assertArrayEquals(new double[] {10, 20}, flows.flows().get("Cedar"));
    assertEquals(
        List.of("unit-converted", "steps-differ", "common-period"),
        flows.warnings().stream().map(Warning::code).toList());
  }

  @Test
  void aPartialRecordDoesNotShortenTheOthers() throws IOException {
    Path whole = write("a.csv", "Time (h),Flow\n0,1\n1,2\n2,5\n3,4\n");
    Path part = write("b.csv", "Time (h),Flow\n1,7\n2,8\n3,6\n");

    JoinedFlows flows = join(open(whole, part), Set.of("b"), "a", "b");

    assertArrayEquals(new double[] {NaN, 7, 8, 6}, flows.flows().get("b"));
    assertEquals(List.of(), flows.warnings());
  }

  @Test
  void neitherALetterNorPartOfANameFindsARecord() throws IOException {
    Gauges gauges = open(write("w.csv", "Time (h),Goose Creek,Seneca\n0,1,4\n1,3,6\n2,2,5\n"));

    assertEquals(List.of(), gauges.named("B"));
    assertEquals(List.of(), gauges.named("Goose"));
  }

  @Test
  void aNameInTwoFilesIsRefusedWithBoth() throws IOException {
    String text = "Time (h),Alder\n0,1\n1,3\n2,2\n";
    Gauges gauges = open(write("one.csv", text), write("two.csv", text));

    String message = assertThrows(BadInputException.class, () -> gauges.find("Alder")).getMessage();

    assertTrue(message.contains("one.csv") && message.contains("two.csv"), message);
  }

  @Test
  void anEvenJoinMakesAnAbsentRowAMissingValue() throws IOException {
    Gauges gauges = open(write("a.csv", "Time (h),Flow\n0,1\n1,2\n3,5\n4,4\n"));

    JoinedFlows flows = gauges.joinEvenly(Map.of("a", gauges.records().get(0)), Set.of());

    assertArrayEquals(new double[] {1, 2, NaN, 5, 4}, flows.flows().get("a"));
  }
}
