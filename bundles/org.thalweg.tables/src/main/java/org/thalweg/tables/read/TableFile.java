package org.thalweg.tables.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.thalweg.engine.core.BadInputException;

/** A workbook (.xlsx, .xlsm, .xls, .ods) or a text file, told apart by content and not by name. */
public final class TableFile {
  /** The most rows that a sheet or a text file may have. */
  public static final int MOST_ROWS = Limits.ROWS;

  private static final int HEAD_BYTES = 1 << 17;
  private static final int ZIP_HEADER_BYTES = 30;

  private enum Container {
    XLSX,
    ODS,
    XLS,
    DSS,
    TEXT
  }

  private final Path path;
  private final Container container;
  private final Charset charset;
  private final String head;
  private char separator;

  private TableFile(Path path, Container container, Charset charset, String head) {
    this.path = path;
    this.container = container;
    this.charset = charset;
    this.head = head;
  }

  /**
   * Finds out what a file is. Text in a legacy code page is taken as Western European.
   *
   * @throws BadInputException if it is missing, empty, too large or no kind of table
   */
  public static TableFile open(Path path) {
    return open(path, text -> 0);
  }

  /**
   * Finds out what a file is.
   *
   * @param familiarity counts the words in a text that the caller expects. A legacy code page is
   *     not marked in the file, so the one is taken that yields most of them.
   * @throws BadInputException if it is missing, empty, too large or no kind of table
   */
  public static TableFile open(Path path, ToIntFunction<String> familiarity) {
    try {
      byte[] start = start(path);
      String signature = new String(start, StandardCharsets.ISO_8859_1);
      if (signature.startsWith("PK\3\4")) {
        boolean open =
            signature.startsWith("mimetypeapplication/vnd.oasis.opendocument", ZIP_HEADER_BYTES);
        return new TableFile(
            path, open ? Container.ODS : Container.XLSX, StandardCharsets.UTF_8, "");
      }
      if (signature.startsWith("\320\317\21\340")) {
        return new TableFile(path, Container.XLS, StandardCharsets.UTF_8, "");
      }
      if (isDatabase(start)) {
        return new TableFile(path, Container.DSS, StandardCharsets.ISO_8859_1, "");
      }
      Charset charset = Encodings.detect(path, start, familiarity);
      String head = new String(start, charset).replace("\uFEFF", "");
      return new TableFile(path, Container.TEXT, charset, head);
    } catch (Unreadable e) {
      throw new BadInputException(path + " " + e.getMessage(), e);
    } catch (IOException e) {
      throw cannotRead(path, e);
    }
  }

  private static byte[] start(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new Unreadable("does not exist: no such file was found. Check its name and folder.");
    }
    if (!Files.isRegularFile(path)) {
      throw new Unreadable("is a folder or a stream, not a file. Name a workbook or a text file.");
    }
    if (!Files.isReadable(path)) {
      throw new Unreadable("cannot be read: permission is denied. Check who may read it.");
    }
    if (Files.size(path) == 0) {
      throw new Unreadable("is empty. Save or export it again.");
    }
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(HEAD_BYTES);
    }
    if (!isDatabase(start)) {
      Limits.check(Files.size(path), Limits.FILE_BYTES, "bytes");
    }
    return start;
  }

  /** A HEC-DSS file is never read from end to end, so it may have any size. */
  private static boolean isDatabase(byte[] start) {
    return new String(start, 0, Math.min(start.length, 4), StandardCharsets.ISO_8859_1)
        .equals("ZDSS");
  }

  /** Splits text from the clipboard, where a spreadsheet parts its cells with tabs. */
  public static Sheet pasted(String text) {
    boolean oneColumn =
        text.lines()
            .allMatch(
                line ->
                    line.matches("[^;,]*(,\\d[^;,]*)?")
                        && !line.strip().matches("[\\d.,]+ +\\d+(\\.\\d+| +\\d+)+"));
    char separator = text.contains("\t") || oneColumn ? '\t' : Separators.detect(text);
    try {
      return DelimitedText.read(new BufferedReader(new StringReader(text)), separator);
    } catch (Unreadable | IOException e) {
      throw new BadInputException("The pasted text " + e.getMessage(), e);
    }
  }

  /** Returns the path that was opened. */
  public Path path() {
    return path;
  }

  /** Says what the file is, such as "Text in UTF-8, separated by commas". */
  public String description() {
    return switch (container) {
      case XLSX -> "Excel workbook";
      case ODS -> "OpenDocument spreadsheet";
      case XLS -> "Excel 97-2003 workbook";
      case DSS -> "HEC-DSS file";
      case TEXT -> "Text in " + charset.name() + ", separated by " + Separators.name(separator());
    };
  }

  private char separator() {
    if (separator == 0) {
      separator = Separators.detect(head);
    }
    return separator;
  }

  /** Returns the first hundred kilobytes or so of a text file, and nothing for a workbook. */
  public String head() {
    return head;
  }

  /** Opens a text file for reading, decoded and without its byte-order mark. */
  public BufferedReader text() throws IOException {
    var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }

  /**
   * Reads every sheet. A text file has one.
   *
   * @throws BadInputException if the file is damaged, protected, too large or no kind of table
   */
  public List<Sheet> sheets() {
    try {
      return switch (container) {
        case XLSX, ODS -> archivedSheets();
        case XLS -> XlsReader.read(path);
        case DSS -> throw Unreadable.otherFormat("a HEC-DSS file");
        case TEXT -> List.of(delimitedText());
      };
    } catch (Unreadable e) {
      throw new BadInputException(path + " " + e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      // POI reports damage with many kinds of unchecked exception.
      throw container == Container.TEXT ? cannotRead(path, e) : damaged(e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          path + " does not fit in memory. Save the part that you need as a file of its own.", e);
    }
  }

  /** Not every program marks an OpenDocument file at its start, so its parts decide. */
  private List<Sheet> archivedSheets() throws IOException {
    try (var archive = new XmlArchive(path)) {
      return OdsReader.recognises(archive)
          ? OdsReader.read(archive)
          : XlsxReader.read(path, archive);
    }
  }

  private Sheet delimitedText() throws IOException {
    String opening = head.stripLeading().toLowerCase(Locale.ROOT);
    if (opening.startsWith("%pdf")) {
      throw Unreadable.otherFormat("a PDF document");
    }

    if (head.chars().filter(c -> c < '\t').count() > 2 + head.length() / 100) {
      throw Unreadable.otherFormat("a binary file of an unknown kind");
    }
    if (List.of("<?xml", "<!doctype", "<html", "<table").stream().anyMatch(opening::startsWith)) {
      throw Unreadable.otherFormat("a web page or an XML document");
    }
    if (opening.startsWith("{") || opening.replaceAll("\\s", "").startsWith("[{")) {
      throw Unreadable.otherFormat("a JSON document");
    }
    try (BufferedReader reader = text()) {
      return DelimitedText.read(reader, separator());
    }
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(
        path
            + " is a damaged or incomplete workbook. Copy or download it again, or let your"
            + " spreadsheet program repair it.",
        cause);
  }

  private static BadInputException cannotRead(Path path, Exception cause) {
    return new BadInputException(
        "%s cannot be read (%s). Close any program that holds it and try again."
            .formatted(path, cause.getMessage()),
        cause);
  }
}
