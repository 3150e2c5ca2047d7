package org.thalweg.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Installation.list;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesTest {
  private static final Path RELEASE = Installation.CHECKOUT.resolve("releng/release/target");

  @TempDir Path folder;

  @Test
  void unpackedReadOnlyUnderAnAwkwardNameItServesSeveralRunsAtOnce() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("Program Files 100%"));
    Path archive = list(RELEASE, "thalweg-*-linux-x86_64.tar.gz").get(0);
    system("tar", "-xzf", archive.toString(), "-C", programs.toString());
    system("chmod", "-R", "a-w", programs.toString());
    List<String> before = contents(programs);
    Path home = list(programs, "*").get(0);
    var thalweg = new Installation(home, Files.createDirectory(folder.resolve("My Documents")));
    String flood = home.resolve("samples/wilson.xlsx").toString();

    var runs = Stream.generate(() -> thalweg.start("calibrate", flood, "--json")).limit(3).toList();

    runs.forEach(run -> assertEquals(67.2449, run.join().number("fit", "ssq"), 1e-4));
    assertEquals(before, contents(programs), "root may write anywhere, so look for changes");
    system("chmod", "-R", "u+w", programs.toString());
  }

  @Test
  void theWindowsArchiveHasItsOwnLaunchersAndWidgets() throws IOException {
    try (var zip = new ZipFile(list(RELEASE, "thalweg-*-windows-x86_64.zip").get(0).toFile())) {
      List<String> names =
          zip.stream().map(ZipEntry::getName).map(name -> name.replaceFirst(".*?/", "")).toList();

      assertTrue(
          names.containsAll(
              List.of(
                  "thalweg.cmd",
                  "Thalweg-Workbench.cmd",
                  "dropins/",
                  "samples/wilson.xlsx",
                  "THIRD-PARTY-NOTICES.md")),
          names::toString);
      assertEquals(
          List.of("win32"),
          names.stream()
              .filter(name -> name.matches("plugins/org.eclipse.swt.(win32|gtk|cocoa).*"))
              .map(name -> name.split("\\.")[3])
              .toList());
    }
  }

  /** A program's header names its subsystem: 2 for one with windows, 3 for one with a console. */
  @ParameterizedTest
  @CsvSource({"Thalweg.exe, 2", "thalweg.com, 3"})
  @DisabledOnOs(architectures = "aarch64", disabledReason = "Launch4j does not run there")
  void theWindowsArchiveHasProgramsWithOurIcon(String name, int subsystem) throws IOException {
    byte[] program;
    try (var zip = new ZipFile(list(RELEASE, "thalweg-*-windows-x86_64.zip").get(0).toFile())) {
      var entry = zip.stream().filter(e -> e.getName().endsWith("/" + name)).findAny();
      program = zip.getInputStream(entry.orElseThrow()).readAllBytes();
    }
    ByteBuffer header = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
    String icon = Files.readString(RELEASE.resolveSibling("windows/thalweg.ico"), ISO_8859_1);

    assertEquals(subsystem, header.getShort(header.getInt(0x3C) + 0x5C));
    assertTrue(new String(program, ISO_8859_1).contains(icon.substring(1000, 2000)));
  }

  private static List<String> contents(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.map(path -> path + " " + path.toFile().lastModified()).sorted().toList();
    }
  }

  private static void system(String... command) throws Exception {
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
  }
}
