package org.thalweg.network.app.hms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.network.app.table.Element;

/**
 * The blocks of an HEC-HMS basin file, with the place of every value so that it can be replaced.
 *
 * <p>An unindented {@code Kind: name} opens a block, and an unindented {@code End:} closes it.
 * Between them are indented lines of {@code Key: value}. The file is held one byte to a character,
 * so that writing it back cannot change its encoding or its line ends.
 */
public final class BasinFile {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final Pattern OPENING =
      Pattern.compile("\uFEFF?\\s*Basin:[^\\r\\n]*\\R\\h+\\w.*:");

  /**
   * One {@code Key: value} line.
   *
   * @param from the first byte of the value
   * @param to the byte after its last
   */
  record Entry(String key, String value, int line, int from, int to) {}

  /** A block, opened on some line. */
  record Block(String kind, String name, int line, List<Entry> entries) {
    /** Returns the first line with this key, in any case. */
    Optional<Entry> entry(String key) {
      return entries.stream().filter(entry -> entry.key().equalsIgnoreCase(key)).findFirst();
    }

    /** Returns the value of a key, or an empty text. */
    String get(String key) {
      return entry(key).map(Entry::value).orElse("");
    }
  }

  private final String place;
  private final String bytes;
  private final Charset charset;
  private final List<Block> blocks = new ArrayList<>();

  /**
   * Parses a file.
   *
   * @param place names it in messages
   * @param bytes one to a character
   * @throws BadInputException if it is cut off, or is no basin file
   */
  public BasinFile(String place, String bytes) {
    this.place = place;
    this.bytes = bytes;
    charset = charsetOf(bytes);
    Block open = null;
    int line = 0;
    for (int from = bytes.startsWith(BYTE_ORDER_MARK) ? 3 : 0; from < bytes.length(); ) {
      int end = bytes.indexOf('\n', from);
      int to = end < 0 ? bytes.length() : end;
      Entry entry = entry(++line, from, to);
      boolean indented = bytes.charAt(from) <= ' ';
      from = to + 1;
      if (entry.key().isEmpty()) {
        continue;
      }
      if (open == null) {
        open = new Block(entry.key(), entry.value(), line, new ArrayList<>());
        requireBasinFirst(open);
      } else if (closes(open, entry, indented)) {
        blocks.add(open);
        open = null;
      } else if (!indented && isElement(entry.key())) {
        throw unclosed(open, "has no End: before line " + line);
      } else {
        open.entries().add(entry);
      }
    }
    if (open != null) {
      throw unclosed(open, "is cut off: the file ends before its End:");
    }
    if (blocks.isEmpty()) {
      throw new BadInputException(place + " is empty. Save it again from HEC-HMS.");
    }
  }

  /** Returns whether a text begins as a basin file does. */
  public static boolean recognises(String head) {
    return OPENING.matcher(head).lookingAt();
  }

  private static boolean isElement(String kind) {
    return Element.of(kind).isPresent();
  }

  private static boolean closes(Block block, Entry entry, boolean indented) {
    return entry.key().equals("End") || (!indented && entry.key().equals("End " + block.kind()));
  }

  private void requireBasinFirst(Block block) {
    if (blocks.isEmpty() && !block.kind().equals("Basin")) {
      throw new BadInputException(
          "%s, line %d: an HEC-HMS basin file begins with 'Basin:'. Name the project's .basin file."
              .formatted(place, block.line()));
    }
  }

  private BadInputException unclosed(Block block, String how) {
    return new BadInputException(
        "%s, line %d: %s %s. Copy the whole file, or save it again from HEC-HMS."
            .formatted(place, block.line(), (block.kind() + " " + block.name()).strip(), how));
  }

  private Entry entry(int line, int lineStart, int lineEnd) {
    int colon = lineStart;
    while (colon < lineEnd && bytes.charAt(colon) != ':') {
      colon++;
    }
    int from = Math.min(colon + 1, lineEnd);
    int to = lineEnd;
    while (to > from && bytes.charAt(to - 1) <= ' ') {
      to--;
    }
    while (from < to && bytes.charAt(from) <= ' ') {
      from++;
    }
    return new Entry(decode(lineStart, colon).trim(), decode(from, to), line, from, to);
  }

  private String decode(int from, int to) {
    return new String(bytes.substring(from, to).getBytes(ISO_8859_1), charset);
  }

  private static Charset charsetOf(String bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)));
      return UTF_8;
    } catch (CharacterCodingException e) {
      return ISO_8859_1;
    }
  }

  String place() {
    return place;
  }

  String bytes() {
    return bytes;
  }

  /** Returns the blocks in order, the first of which is the basin's own. */
  List<Block> blocks() {
    return blocks;
  }

  /** Returns whether lengths are in feet and flows in cfs. */
  boolean isEnglish() {
    return blocks.get(0).get("Unit System").equalsIgnoreCase("English");
  }
}
