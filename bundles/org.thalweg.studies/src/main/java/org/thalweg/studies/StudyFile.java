package org.thalweg.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.reports.json.JsonFile;
import org.thalweg.tables.write.AtomicFile;

/** Reads and writes {@code .thalweg} files. */
public final class StudyFile {
  /** The ending of a study file's name. */
  public static final String EXTENSION = ".thalweg";

  private static final String FORMAT = "thalweg-study";
  private static final int VERSION = 2;
  private static final String CONTENT = "study";

  /** What a file holds beside the study itself: its other keys, and the blocks of its series. */
  private record Outline(Map<String, String> header, List<double[]> blocks) {}

  private StudyFile() {}

  /** Returns whether a file is named as a study. */
  public static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /**
   * Saves a study, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written
   */
  public static void write(Study<?> study, Path file) {
    AtomicFile.write(
        file,
        out -> {
          var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          JsonWriter json = StudyJson.PLAIN.newJsonWriter(text).beginObject();
          json.name("format").value(FORMAT).name("version").value(VERSION);
          json.name("kind").value(study.kind().id()).name(CONTENT);
          StudyJson.write(study, json);
          json.endObject();
          text.write('\n');
          text.flush();
        });
  }

  /**
   * Reads a study, and never changes its file.
   *
   * @throws UnknownKindException if no plug-in supplies its kind
   * @throws BadInputException if the file is missing, damaged, or from a newer Thalweg
   */
  public static Study<?> read(Path file, Extensions extensions) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(
          "Cannot read " + file + ": there is no such file, or no permission. Check its name.");
    }
    Outline outline = outline(file);
    String id = kindOf(file, outline.header());
    StudyKind<?> kind =
        extensions.find(StudyKind.class, id).orElseThrow(() -> new UnknownKindException(file, id));
    return content(file, kind, outline.blocks());
  }

  private static String kindOf(Path file, Map<String, String> header) {
    if (!FORMAT.equals(header.get("format"))) {
      throw foreign(file);
    }
    String version = header.getOrDefault("version", "");
    if (isNewer(version)) {
      throw new BadInputException(
          ("%s was saved by a newer Thalweg, in format %s; this one reads up to format %s. Open it with"
                  + " the newer release. The file is unchanged.")
              .formatted(file, version, VERSION));
    }
    String kind = header.get("kind");
    if (!version.matches("[1-" + VERSION + "]") || kind == null || !header.containsKey(CONTENT)) {
      throw damaged(file, new IOException("it lacks its version, its kind or its contents"));
    }
    return kind;
  }

  private static boolean isNewer(String version) {
    return version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION;
  }

  /** A pass of its own, since another program may have put the keys in another order. */
  private static Outline outline(Path file) {
    List<double[]> blocks = List.of();
    Map<String, String> header = new HashMap<>();
    try (JsonReader in = open(file)) {
      in.beginObject();
      while (in.hasNext()) {
        String key = in.nextName();
        if (in.peek() == JsonToken.STRING || in.peek() == JsonToken.NUMBER) {
          header.put(key, in.nextString());
        } else if (key.equals(SeriesWriter.BLOCKS)
            && !isNewer(header.getOrDefault("version", ""))) {
          blocks = StudyJson.readBlocks(in);
        } else {
          header.put(key, "");
          in.skipValue();
        }
      }
      in.endObject();
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("something follows its end");
      }
      return new Outline(header, blocks);
    } catch (IOException | RuntimeException e) {
      throw isStudy(file) || header.containsKey("format") ? damaged(file, e) : foreign(file);
    }
  }

  private static <S> Study<S> content(Path file, StudyKind<S> kind, List<double[]> blocks) {
    try (JsonReader in = open(file)) {
      in.beginObject();
      while (!in.nextName().equals(CONTENT)) {
        in.skipValue();
      }
      return StudyJson.read(in, kind, blocks);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static JsonReader open(Path file) throws IOException {
    return StudyJson.PLAIN.newJsonReader(JsonFile.open(file));
  }

  private static BadInputException foreign(Path file) {
    return new BadInputException(
        file + " is not a Thalweg study. Name a " + EXTENSION + " file that the workbench saved.");
  }

  private static BadInputException damaged(Path file, Exception failure) {
    return new BadInputException(
        "%s is damaged: %s. Open an earlier copy. The file is unchanged."
            .formatted(file, JsonFile.reason(failure)),
        failure);
  }
}
