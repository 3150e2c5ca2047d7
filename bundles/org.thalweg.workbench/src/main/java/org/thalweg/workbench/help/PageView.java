package org.thalweg.workbench.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.workbench.help.PageText.Line;
import org.thalweg.workbench.help.PageText.Role;
import org.thalweg.workbench.help.Passage.Span;
import org.thalweg.workbench.widgets.Look;

/** Draws a page as styled text, since SWT's browser needs an engine that a system may lack. */
final class PageView {
  private static final int MARGIN = 24;
  private static final int ROOM_ABOVE_ENTRY = 120;

  private final StyledText text;
  private final LocalResourceManager fonts;
  private final List<Image> pictures = new ArrayList<>();

  /** Starts empty. A click on a link is passed on as the link is written. */
  PageView(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    fonts = new LocalResourceManager(JFaceResources.getResources(), text);
    text.setBackground(Look.PAPER);
    text.setForeground(Look.INK);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN, 0);
    text.setLineSpacing(3);
    text.setCaret(null);
    text.addPaintObjectListener(PageView::paintPicture);
    text.addListener(SWT.Dispose, event -> dropPictures());
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            linkAt(event.x, event.y).ifPresent(follow);
          }
        });
    text.addListener(
        SWT.MouseMove,
        event -> {
          int cursor = linkAt(event.x, event.y).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM;
          text.setCursor(text.getDisplay().getSystemCursor(cursor));
        });
  }

  Control control() {
    return text;
  }

  /** Shows a page from its anchor, with that row tinted if it is one. */
  void show(Place place, List<Passage> passages) {
    PageText page = set(passages);
    List<Line> lines = page.lines();
    text.setText(
        lines.stream()
            .map(line -> new Passage.Prose(line.spans()).text())
            .collect(Collectors.joining("\n", "", "\n")));
    dropPictures();
    List<StyleRange> styles = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      shape(i, lines.get(i));
      int offset = text.getOffsetAtLine(i);
      for (Span span : lines.get(i).spans()) {
        StyleRange style = styleOf(span, lines.get(i).role(), place);
        style.start = offset;
        style.length = span.text().length();
        styles.add(style);
        offset += style.length;
      }
    }
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    var anchored = page.anchors().getOrDefault(place.anchor(), new PageText.Lines(0, 0));
    text.setLineBackground(anchored.first(), anchored.count(), Look.CAUTION);
    // By pixels, since setTopIndex is some way out when lines differ in height.
    int above = anchored.count() > 0 ? ROOM_ABOVE_ENTRY : MARGIN / 2;
    text.setTopPixel(0);
    text.setTopPixel(Math.max(0, text.getLinePixel(anchored.first()) - above));
  }

  /** Selects where some words next stand, going round to the top. */
  void findNext(String words) {
    List<MatchResult> found =
        Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(text.getText())
            .results()
            .toList();
    found.stream()
        .filter(match -> match.start() >= text.getSelection().y)
        .findFirst()
        .or(() -> found.stream().findFirst())
        .ifPresent(match -> text.setSelection(match.start(), match.end()));
  }

  private PageText set(List<Passage> passages) {
    var gc = new GC(text);
    try {
      return new PageText(
          passages,
          width(),
          span -> {
            gc.setFont(fontOf(span));
            return gc.stringExtent(span.text()).x;
          });
    } finally {
      gc.dispose();
    }
  }

  private int width() {
    return Math.max(200, text.getClientArea().width - 2 * MARGIN);
  }

  private void shape(int index, Line line) {
    int hanging = line.role() == Role.ITEM ? PageText.INDENT * 2 / 3 : 0;
    text.setLineIndent(index, 1, line.indent() - hanging);
    text.setLineWrapIndent(index, 1, line.indent());
    if (!line.tabs().isEmpty()) {
      text.setLineTabStops(index, 1, line.tabs().stream().mapToInt(tab -> tab).toArray());
    }
    if (line.role() == Role.LISTING || line.role() == Role.HEADER) {
      text.setLineBackground(index, 1, Look.PANEL);
    }
  }

  private StyleRange styleOf(Span span, Role role, Place place) {
    var style = new StyleRange();
    style.font =
        switch (role) {
          case TITLE -> Look.bold(7);
          case HEADING -> Look.bold(2);
          case HEADER -> fontOf(span.inBold());
          default -> fontOf(span);
        };
    if (role == Role.PICTURE) {
      reserveRoom(style, place.follow(span.link()).page());
    } else if (!span.link().isEmpty()) {
      style.foreground = Look.ACCENT;
      style.underline = true;
      style.data = span.link();
    } else if (span.italic()) {
      style.foreground = Look.MUTED;
    }
    return style;
  }

  private Font fontOf(Span span) {
    Font plain = JFaceResources.getDefaultFont();
    FontDescriptor face =
        FontDescriptor.createFrom(span.code() ? JFaceResources.getTextFont() : plain)
            .setHeight(plain.getFontData()[0].getHeight());
    return fonts.get(
        face.setStyle((span.bold() ? SWT.BOLD : 0) | (span.italic() ? SWT.ITALIC : 0)));
  }

  private void reserveRoom(StyleRange style, Path file) {
    if (Files.isRegularFile(file)) {
      var picture = new Image(text.getDisplay(), file.toString());
      pictures.add(picture);
      Rectangle size = picture.getBounds();
      int width = Math.min(size.width, width() - 2);
      style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
      style.data = picture;
    }
  }

  private static void paintPicture(PaintObjectEvent event) {
    if (event.style.data instanceof Image picture) {
      GlyphMetrics room = event.style.metrics;
      Rectangle size = picture.getBounds();
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          picture, 0, 0, size.width, size.height, event.x, event.y, room.width, room.ascent);
    }
  }

  private void dropPictures() {
    pictures.forEach(Image::dispose);
    pictures.clear();
  }

  private Optional<String> linkAt(int x, int y) {
    int offset = text.getOffsetAtPoint(new Point(x, y));
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof String link
        ? Optional.of(link)
        : Optional.empty();
  }
}
