package org.thalweg.tables.read;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The XML parts in the archive of an .xlsx or .ods file. The JDK unpacks them, since starting POI's
 * package layer takes longer than reading an ordinary workbook.
 */
final class XmlArchive implements Closeable {
  /** Sheets shrink some 10 to 50 times. Deflate cannot pass 1,032. */
  private static final int MAX_COMPRESSION = 300;

  private static final long HARMLESS_BYTES = 20_000_000;

  /**
   * From Java 24 on, these stop a parser after 100,000 escaped characters. With no DTD no entity
   * can grow, so they guard nothing here.
   */
  static final List<String> ENTITY_LIMITS =
      List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

  /** A link from one part to another. */
  record Link(String id, String type, String part) {}

  /** Hears of each element as it starts, and may read on to its end. */
  interface Visitor {
    void start(XMLStreamReader element) throws XMLStreamException;
  }

  private final ZipFile archive;
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
  private long unpackedBytes;

  XmlArchive(Path path) throws IOException {
    archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    archive.stream().forEach(entry -> entries.put("/" + entry.getName().replace('\\', '/'), entry));
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    ENTITY_LIMITS.forEach(limit -> parsers.setProperty(limit, 0));
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns the name of the workbook's main part, or refuses an archive of another kind. */
  String workbook() throws IOException {
    if (has("/encrypted-package")) {
      throw Unreadable.passwordProtected();
    }
    if (!entries.containsKey("/_rels/.rels")) {
      throw new Unreadable("is a zip archive, not a workbook. Unpack it and name the file inside.");
    }
    String part =
        links("/").stream()
            .filter(link -> link.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .part();
    if (part.endsWith(".bin")) {
      throw Unreadable.otherFormat("a binary workbook (.xlsb)");
    }
    if (part.startsWith("/word/") || part.startsWith("/ppt/")) {
      throw Unreadable.otherFormat("a Word or PowerPoint document");
    }
    return part;
  }

  List<Link> links(String part) throws IOException {
    int slash = part.lastIndexOf('/') + 1;
    List<Link> links = new ArrayList<>();
    read(
        part.substring(0, slash) + "_rels/" + part.substring(slash) + ".rels",
        element -> {
          String target = attribute(element, "Target");
          if (!target.isEmpty() && !attribute(element, "TargetMode").equals("External")) {
            String type = attribute(element, "Type");
            links.add(
                new Link(
                    attribute(element, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    URI.create(part).resolve(target.replace(" ", "%20")).getPath()));
          }
        });
    return links;
  }

  void read(String part, Visitor visitor) throws IOException {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException("The part " + part + " is missing.");
    }
    admit(entry);
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(archive.getInputStream(entry), checksum)) {
      XMLStreamReader xml = parsers.createXMLStreamReader(new Bounded(in, entry.getSize()));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.start(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    // ZipFile does not check this, and a flipped bit can turn one digit into another.
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException("The part " + part + " fails its checksum.");
    }
  }

  /** Returns the unpacked size of the whole archive. */
  long size() {
    return entries.values().stream().mapToLong(ZipEntry::getSize).sum();
  }

  private void admit(ZipEntry entry) {
    long size = entry.getSize();
    if (size > HARMLESS_BYTES && size > MAX_COMPRESSION * entry.getCompressedSize()) {
      throw new Unreadable(
          "is compressed more than "
              + MAX_COMPRESSION
              + " times, as no ordinary workbook is. If you trust it, save its table as CSV.");
    }
    unpackedBytes += size;
    Limits.check(unpackedBytes, Limits.UNPACKED_BYTES, "bytes when unpacked");
  }

  /** Returns an attribute in any namespace, or the empty string. */
  static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Holds a part to the size that the archive declared, on which the limits rest. */
  private static final class Bounded extends FilterInputStream {
    private long remaining;

    Bounded(InputStream in, long size) {
      super(in);
      remaining = size;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      remaining -= Math.max(count, 0);
      if (remaining < 0) {
        throw new IOException("A part is longer than the archive says.");
      }
      return count;
    }
  }
}
