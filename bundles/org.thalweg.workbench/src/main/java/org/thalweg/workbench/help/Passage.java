package org.thalweg.workbench.help;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a page, from the top down. */
sealed interface Passage {
  /**
   * A run of text in one style.
   *
   * @param link where it leads; empty if nowhere
   */
  record Span(String text, boolean code, boolean bold, boolean italic, String link) {
    static Span plain(String text) {
      return new Span(text, false, false, false, "");
    }

    Span withText(String other) {
      return new Span(other, code, bold, italic, link);
    }

    Span inBold() {
      return new Span(text, code, true, italic, link);
    }
  }

  /** Running text. */
  record Prose(List<Span> spans) {
    String text() {
      return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** Returns the words in backticks. */
    List<String> codes() {
      return spans.stream().filter(Span::code).map(Span::text).toList();
    }
  }

  /** A heading, of level 1 for the page's title. */
  record Heading(int level, String text, String anchor) implements Passage {}

  /**
   * A paragraph, or an item of a list.
   *
   * @param depth how many lists it lies within
   * @param mark an item's bullet or number; empty for others
   */
  record Paragraph(Prose prose, int depth, String mark) implements Passage {}

  /** Lines of code. */
  record Listing(String text) implements Passage {}

  /** A table. */
  record Table(List<Prose> header, List<List<Prose>> rows) implements Passage {}

  /** A picture, and the words that stand for it. */
  record Picture(String link, String caption) implements Passage {}
}
