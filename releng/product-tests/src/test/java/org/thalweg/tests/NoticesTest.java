package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Installation.BUILT;
import static org.thalweg.tests.Installation.CHECKOUT;
import static org.thalweg.tests.Installation.list;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the product and its archives to THIRD-PARTY-NOTICES.md. */
class NoticesTest {
  /** A row of its table. */
  private record Library(String name, List<String> jars, String licence) {
    boolean owns(Path jar) {
      return jars.stream().anyMatch(jar.getFileName().toString()::startsWith);
    }

    List<String> texts() {
      return matches("\\((licences/.*?)\\)", licence);
    }
  }

  @Test
  void everyJarOfOthersIsNamed() throws IOException {
    List<Library> libraries = libraries();

    assertEquals(
        List.of(),
        jars().stream()
            .filter(jar -> !jar.getFileName().toString().matches("org\\.thalweg\\.(?!wrapped).*"))
            .filter(jar -> libraries.stream().noneMatch(library -> library.owns(jar)))
            .toList());
  }

  @Test
  void everyLibraryHasItsLicenceAsAFileOrInItsJar() throws IOException {
    for (Library library : libraries()) {
      if (library.licence().endsWith("in its jar")) {
        List<Path> jars = jars().stream().filter(library::owns).toList();
        assertFalse(jars.isEmpty(), library.name());
        for (Path jar : jars) {
          assertTrue(entries(jar).stream().anyMatch(name -> name.contains("LICENSE")), "" + jar);
        }
      } else {
        assertFalse(library.texts().isEmpty(), library.name() + " links to no text in licences/");
      }
    }
  }

  @Test
  void everyArchiveHoldsEveryText() throws IOException {
    List<String> texts = libraries().stream().flatMap(library -> library.texts().stream()).toList();
    List<Path> archives = list(CHECKOUT.resolve("releng/release/target"), "thalweg-*.{zip,tar.gz}");

    assertTrue(archives.size() >= 5, archives::toString);
    for (Path archive : archives) {
      List<String> held = entries(archive).stream().map(e -> e.replaceFirst(".*?/", "")).toList();
      assertEquals(List.of(), texts.stream().filter(t -> !held.contains(t)).toList(), "" + archive);
    }
  }

  /** These licences ask for their own words, with the holder's name, and their jars lack them. */
  @ParameterizedTest
  @CsvSource({
    "SLF4J, SLF4J.txt, QOS.ch",
    "curvesapi, curvesapi.txt, Graph Builder",
    "Apache Batik CSS, W3C-SAC.html, World Wide Web",
    "Apache Batik CSS, Batik-NOTICE.txt, Apache Batik",
    "JFreeChart, Batik-NOTICE.txt, Apache Batik"
  })
  void aLibraryLinksToItsOwnNotice(String name, String file, String holder) throws IOException {
    Library library =
        libraries().stream().filter(row -> row.name().startsWith(name)).findAny().orElseThrow();

    assertTrue(library.texts().contains("licences/" + file));
    assertTrue(
        Files.readString(BUILT.resolve("licences/" + file), StandardCharsets.ISO_8859_1)
            .contains(holder));
  }

  private static List<Library> libraries() throws IOException {
    return Files.readAllLines(BUILT.resolve("THIRD-PARTY-NOTICES.md")).stream()
        .filter(line -> line.startsWith("| "))
        .skip(1)
        .map(line -> line.split(" ?\\| ?"))
        .map(cells -> new Library(cells[1], matches("`([\\w.-]+)`", cells[2]), cells[3]))
        .toList();
  }

  private static List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.walk(BUILT.resolve("plugins"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  private static List<String> entries(Path archive) throws IOException {
    if (archive.toString().endsWith(".tar.gz")) {
      Process tar = new ProcessBuilder("tar", "-tzf", archive.toString()).start();
      return tar.inputReader().lines().toList();
    }
    try (var zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
