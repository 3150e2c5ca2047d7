package org.thalweg.workbench.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.workbench.help.Passage.Prose;

/** Reads the project's own manual, so that it also finds a page that has fallen behind. */
class ManualTest {
  private static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  private static final Manual MANUAL = new Manual(CHECKOUT);

  @TempDir Path folder;

  @Test
  void everyLinkLeadsSomewhere() {
    List<String> broken = new ArrayList<>();
    for (Path page : MANUAL.pages()) {
      set(page).lines().stream()
          .flatMap(line -> line.spans().stream())
          .map(Passage.Span::link)
          .filter(link -> !link.isEmpty() && !link.startsWith("http"))
          .filter(link -> !exists(new Place(page, "").follow(link)))
          .forEach(link -> broken.add(page.getFileName() + ": " + link));
    }

    assertEquals(List.of(), broken);
  }

  @Test
  void everyEditorNamesAPageThatIsThere() throws IOException {
    List<String> named = inSource("manualPage\\(\\) \\{\\s+return \"(.*?)\"");

    assertTrue(named.size() >= 4, named::toString);
    assertEquals(List.of(), named.stream().filter(name -> !exists(MANUAL.place(name))).toList());
  }

  @Test
  void everyWarningHasAnEntry() throws IOException {
    List<String> codes =
        inSource("(?:Warning\\.(?:problem|note|of)|new Warning)\\(\\s*\"([a-z-]+)\"");
    Place window = MANUAL.place(Manual.WINDOW_PAGE);

    assertTrue(codes.size() >= 30, codes::toString);
    assertEquals(
        List.of(),
        codes.stream()
            .filter(code -> MANUAL.entryOf(code, window).filter(ManualTest::exists).isEmpty())
            .toList());
  }

  @Test
  void everyDescribedSampleIsThere() {
    assertTrue(MANUAL.samples().get(CHECKOUT.resolve("samples/wilson.xlsx")).contains("Wilson"));
    assertTrue(MANUAL.samples().keySet().stream().allMatch(Files::exists));
  }

  @Test
  void aSharedCodeIsLookedUpNearThePageInUse() throws IOException {
    Path docs = Files.createDirectory(folder.resolve("docs"));
    String table = "| code | when |\n|---|---|\n| `slow`, `stuck` | see `other` |\n";
    Files.writeString(docs.resolve("a.md"), "# A\n\n" + table);
    Files.writeString(docs.resolve("b.md"), "# B\n\n" + table);
    Files.writeString(docs.resolve("editor.md"), "# Editor\n\nSee [this](b.md#b).");
    var manual = new Manual(folder);

    assertEquals(
        Optional.of(new Place(docs.resolve("b.md"), "`stuck`")),
        manual.entryOf("stuck", manual.place("editor.md")));
    assertFalse(manual.entryOf("other", manual.place("editor.md")).isPresent());
  }

  @Test
  void aTableTooWideForColumnsBecomesEntries() {
    List<Passage> table =
        Markdown.read("| code | when | do |\n|-|-|-|\n| `dry` | no *flow* | wait |");

    assertEquals(List.of("code\twhen\tdo", "dry\tno flow\twait"), lines(table, 500));
    assertEquals(List.of("dry", "when: no flow", "do: wait"), lines(table, 50));
  }

  private static List<String> lines(List<Passage> passages, int width) {
    return new PageText(passages, width, span -> span.text().length())
        .lines().stream().map(line -> new Prose(line.spans()).text()).toList();
  }

  private static boolean exists(Place place) {
    return Files.exists(place.page())
        && (place.anchor().isEmpty() || set(place.page()).anchors().containsKey(place.anchor()));
  }

  private static PageText set(Path page) {
    return new PageText(MANUAL.passages(page), 800, span -> 7 * span.text().length());
  }

  private static List<String> inSource(String pattern) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("bundles"))) {
      for (Path file : files.filter(f -> f.toString().matches(".*src.main.*\\.java")).toList()) {
        Pattern.compile(pattern)
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> found.add(match.group(1)));
      }
    }
    return found.stream().distinct().toList();
  }
}
