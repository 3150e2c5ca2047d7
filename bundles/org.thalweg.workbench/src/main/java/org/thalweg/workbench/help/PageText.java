package org.thalweg.workbench.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.thalweg.workbench.help.Passage.Prose;
import org.thalweg.workbench.help.Passage.Span;

/**
 * A page as lines of one text, each of which may wrap. A table stands in columns if it fits, and
 * otherwise as a list of entries, since text cannot wrap within a column.
 */
final class PageText {
  static final int INDENT = 24;

  private static final int COLUMN_GAP = 22;

  /** What a line is. */
  enum Role {
    TITLE,
    HEADING,
    TEXT,
    ITEM,
    LISTING,
    HEADER,
    PICTURE
  }

  /**
   * One line.
   *
   * @param tabs where its columns begin, in pixels
   */
  record Line(Role role, List<Span> spans, int indent, List<Integer> tabs) {}

  /** So many lines, from a first. */
  record Lines(int first, int count) {}

  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Lines> anchors = new HashMap<>();
  private final ToIntFunction<Span> measure;
  private final int width;

  /** Sets passages for a width, both that and the measure of a span being in pixels. */
  PageText(List<Passage> passages, int width, ToIntFunction<Span> measure) {
    this.measure = measure;
    this.width = width;
    for (int i = 0; i < passages.size(); i++) {
      if (i > 0 && !(isItem(passages.get(i)) && isItem(passages.get(i - 1)))) {
        add(Role.TEXT, List.of(), 0);
      }
      add(passages.get(i));
    }
  }

  List<Line> lines() {
    return lines;
  }

  /** Returns the lines of each heading and of each row with a code, by anchor. */
  Map<String, Lines> anchors() {
    return anchors;
  }

  private static boolean isItem(Passage passage) {
    return passage instanceof Passage.Paragraph paragraph && !paragraph.mark().isEmpty();
  }

  private void add(Passage passage) {
    if (passage instanceof Passage.Heading heading) {
      anchors.putIfAbsent(heading.anchor(), new Lines(lines.size(), 0));
      add(heading.level() == 1 ? Role.TITLE : Role.HEADING, List.of(Span.plain(heading.text())), 0);
    } else if (passage instanceof Passage.Paragraph paragraph) {
      List<Span> spans = new ArrayList<>(paragraph.prose().spans());
      if (isItem(paragraph)) {
        spans.add(0, Span.plain(paragraph.mark() + "  "));
      }
      add(isItem(paragraph) ? Role.ITEM : Role.TEXT, spans, INDENT * paragraph.depth());
    } else if (passage instanceof Passage.Listing listing) {
      listing
          .text()
          .lines()
          .forEach(line -> add(Role.LISTING, List.of(new Span(line, true, false, false, "")), 8));
    } else if (passage instanceof Passage.Picture picture) {
      add(Role.PICTURE, List.of(new Span(" ", false, false, false, picture.link())), 0);
      add(Role.TEXT, List.of(new Span(picture.caption(), false, false, true, "")), 0);
    } else if (passage instanceof Passage.Table table) {
      addTable(table);
    }
  }

  private void add(Role role, List<Span> spans, int indent) {
    lines.add(new Line(role, spans, indent, List.of()));
  }

  private void addTable(Passage.Table table) {
    List<Integer> tabs = tabsOf(table);
    boolean fits = tabs.get(tabs.size() - 1) <= width;
    if (fits) {
      lines.add(new Line(Role.HEADER, tabbed(table.header()), 0, tabs));
    }
    for (List<Prose> row : table.rows()) {
      int first = lines.size();
      if (fits) {
        lines.add(new Line(Role.TEXT, tabbed(row), 0, tabs));
      } else {
        addEntry(table.header(), row);
      }
      var entry = new Lines(first, lines.size() - first);
      row.get(0).codes().forEach(code -> anchors.putIfAbsent(Manual.anchorOfCode(code), entry));
    }
  }

  private void addEntry(List<Prose> header, List<Prose> row) {
    add(Role.TEXT, row.get(0).spans().stream().map(Span::inBold).toList(), 0);
    for (int column = 1; column < row.size(); column++) {
      List<Span> spans = new ArrayList<>(row.get(column).spans());
      if (!spans.isEmpty()) {
        if (row.size() > 2 && !header.get(column).text().isEmpty()) {
          spans.add(0, new Span(header.get(column).text() + ": ", false, false, true, ""));
        }
        add(Role.TEXT, spans, INDENT);
      }
    }
  }

  /** Returns where each column ends. */
  private List<Integer> tabsOf(Passage.Table table) {
    List<Integer> tabs = new ArrayList<>();
    int end = 0;
    for (int column = 0; column < table.header().size(); column++) {
      int widest =
          table.header().get(column).spans().stream().map(Span::inBold).mapToInt(measure).sum();
      for (List<Prose> row : table.rows()) {
        widest = Math.max(widest, row.get(column).spans().stream().mapToInt(measure).sum());
      }
      end += widest + COLUMN_GAP;
      tabs.add(end);
    }
    return tabs;
  }

  private static List<Span> tabbed(List<Prose> cells) {
    List<Span> spans = new ArrayList<>(cells.get(0).spans());
    IntStream.range(1, cells.size())
        .forEach(
            column -> {
              spans.add(Span.plain("\t"));
              spans.addAll(cells.get(column).spans());
            });
    return spans;
  }
}
