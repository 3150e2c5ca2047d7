package org.thalweg.workbench.help;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.workbench.help.Passage.Prose;

/** The pages of an installation's manual, and what can be looked up in them. */
public final class Manual {
  /** The page for an editor that names none, and for the window as a whole. */
  public static final String WINDOW_PAGE = "workbench.md";

  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+\\.md)[#)]");

  private final Path home;
  private final Map<Path, String> sources = new HashMap<>();

  /** Takes the folder that holds README.md, docs and samples. */
  public Manual(Path home) {
    this.home = home;
  }

  /** Returns the place that an editor names, as in {@code pareto.md#the-editor}. */
  public Place place(String name) {
    return new Place(home.resolve("docs").resolve(WINDOW_PAGE), "").follow(name);
  }

  /**
   * Returns the row of a table whose first cell has a warning's code. Several kinds of work share
   * some codes, so the page in use comes first, and then those that it links to.
   */
  public Optional<Place> entryOf(String code, Place inUse) {
    var row = Pattern.compile("(?m)^\\|[^|\\n]*`" + Pattern.quote(code) + "`");
    return Stream.of(List.of(inUse.page()), linkedFrom(inUse.page()), pages())
        .flatMap(List::stream)
        .filter(page -> row.matcher(source(page)).find())
        .findFirst()
        .map(page -> new Place(page, anchorOfCode(code)));
  }

  /** Returns what the samples' own page says that each shows, in its order. */
  public Map<Path, String> samples() {
    Path page = home.resolve("samples").resolve("README.md");
    Map<Path, String> samples = new LinkedHashMap<>();
    for (Passage passage : passages(page)) {
      if (passage instanceof Passage.Table table
          && table.header().size() > 1
          && table.header().get(1).text().equals("shows")) {
        for (List<Prose> row : table.rows()) {
          row.get(0).codes().stream()
              .findFirst()
              .filter(file -> !row.get(1).text().isEmpty())
              .ifPresent(file -> samples.put(page.resolveSibling(file), row.get(1).text()));
        }
      }
    }
    return Collections.unmodifiableMap(samples);
  }

  static String anchorOfCode(String code) {
    return "`" + code + "`";
  }

  /** Returns the README, and then every page by its title. */
  List<Path> pages() {
    File[] files = home.resolve("docs").toFile().listFiles((folder, name) -> name.endsWith(".md"));
    List<Path> pages = new ArrayList<>(List.of(home.resolve("samples").resolve("README.md")));
    Arrays.stream(files == null ? new File[0] : files).map(File::toPath).forEach(pages::add);
    pages.sort((one, other) -> title(one).compareToIgnoreCase(title(other)));
    pages.add(0, home.resolve("README.md"));
    return pages;
  }

  /** Returns the pages that hold some text, in any case. */
  List<Path> pagesWith(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return pages().stream()
        .filter(page -> source(page).replace('\n', ' ').toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  String title(Path page) {
    return source(page).lines().findFirst().orElse("").replaceAll("^# |`", "");
  }

  List<Passage> passages(Path page) {
    return Markdown.read(source(page));
  }

  private List<Path> linkedFrom(Path page) {
    return LINK.matcher(source(page))
        .results()
        .map(link -> new Place(page, "").follow(link.group(1)).page())
        .toList();
  }

  private String source(Path page) {
    return sources.computeIfAbsent(page, Manual::read);
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      return "# Missing page\n\nThe manual has no page `%s`. Install Thalweg again to restore it."
          .formatted(page);
    }
  }
}
