package org.thalweg.muskingum.app.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;

/** Text files as people save them: each gives its flood, or a refusal that names the cause. */
class ExamplesTest {
  @TempDir Path folder;

  static Stream<Example> readable() {
    return all().filter(example -> example.fact("refuses").isEmpty());
  }

  static Stream<Example> refused() {
    return all().filter(example -> !example.fact("refuses").isEmpty());
  }

  static Stream<Example> all() {
    return Stream.of(
            "layouts.txt",
            "columns.txt",
            "times.txt",
            "agencies.txt",
            "evidence.txt",
            "options.txt",
            "usgs.txt")
        .flatMap(Example::in);
  }

  @ParameterizedTest
  @MethodSource("readable")
  void reads(Example example) throws IOException {
    List<ImportedFlood> floods = example.read(folder);

    ImportedFlood flood = floods.get(0);
    assertArrayEquals(example.numbers("hours"), flood.hours(), 1e-9, "hours");
    assertArrayEquals(example.numbers("inflow"), flood.inflow(), 1e-9, "inflow");
    assertArrayEquals(example.numbers("outflow"), flood.outflow(), 1e-9, "outflow");
    assertEquals(example.fact("start"), Objects.toString(flood.start(), ""));
    assertEquals(example.fact("unit"), flood.unit());
    assertEquals(example.fact("warns"), join(flood.warnings(), Warning::code, " "));
    assertEquals(example.fact("floods"), join(floods, ImportedFlood::name, " | "));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refuses(Example example) {
    String message = assertThrows(BadInputException.class, () -> example.read(folder)).getMessage();

    for (String part : example.fact("refuses").split(" \\| ", -1)) {
      assertTrue(message.contains(part), message);
    }
  }

  private static <T> String join(List<T> items, Function<T, String> word, String separator) {
    return items.stream().map(word).collect(Collectors.joining(separator));
  }
}
