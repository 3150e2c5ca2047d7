package org.thalweg.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.thalweg.workbench.help.Passage.Prose;
import org.thalweg.workbench.help.Passage.Span;

/** Flattens a page's Markdown into passages. */
final class Markdown {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final List<Passage> passages = new ArrayList<>();

  private Markdown() {}

  static List<Passage> read(String text) {
    var markdown = new Markdown();
    markdown.addAll(PARSER.parse(text), 0, "");
    return List.copyOf(markdown.passages);
  }

  /** Only an item's first paragraph has its mark. */
  private void addAll(Node parent, int depth, String mark) {
    children(parent).forEach(block -> add(block, depth, block.getPrevious() == null ? mark : ""));
  }

  private void add(Node block, int depth, String mark) {
    if (block instanceof Heading heading) {
      String text = prose(heading).text();
      passages.add(new Passage.Heading(heading.getLevel(), text, anchorOf(text)));
    } else if (block.getFirstChild() instanceof Image image && image.getNext() == null) {
      passages.add(new Passage.Picture(image.getDestination(), prose(image).text()));
    } else if (block instanceof Paragraph) {
      passages.add(new Passage.Paragraph(prose(block), depth, mark));
    } else if (block instanceof FencedCodeBlock code) {
      passages.add(new Passage.Listing(code.getLiteral().stripTrailing()));
    } else if (block instanceof IndentedCodeBlock code) {
      passages.add(new Passage.Listing(code.getLiteral().stripTrailing()));
    } else if (block instanceof TableBlock) {
      List<List<Prose>> rows =
          children(block)
              .flatMap(Markdown::children)
              .map(row -> children(row).map(Markdown::prose).toList())
              .toList();
      passages.add(new Passage.Table(rows.get(0), rows.subList(1, rows.size())));
    } else if (block instanceof ListBlock) {
      List<Node> items = children(block).toList();
      for (int i = 0; i < items.size(); i++) {
        addAll(items.get(i), depth + 1, block instanceof OrderedList ? (i + 1) + "." : "•");
      }
    } else {
      addAll(block, depth, mark);
    }
  }

  /** Follows GitHub, so that one link serves there and here. */
  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
  }

  private static Prose prose(Node block) {
    return new Prose(children(block).flatMap(node -> spans(node, Span.plain(""))).toList());
  }

  private static Stream<Span> spans(Node node, Span style) {
    if (node instanceof Text text) {
      return Stream.of(style.withText(text.getLiteral()));
    } else if (node instanceof HtmlInline html) {
      return Stream.of(style.withText(html.getLiteral().replaceAll("<br ?/?>", " ")));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return Stream.of(style.withText(" "));
    }
    var inner =
        new Span(
            "",
            node instanceof Code,
            style.bold() || node instanceof StrongEmphasis,
            style.italic() || node instanceof Emphasis,
            node instanceof Link link ? link.getDestination() : style.link());
    return node instanceof Code code
        ? Stream.of(inner.withText(code.getLiteral()))
        : children(node).flatMap(child -> spans(child, inner));
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }
}
