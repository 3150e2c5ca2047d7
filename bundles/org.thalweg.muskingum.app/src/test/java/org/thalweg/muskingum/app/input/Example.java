package org.thalweg.muskingum.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.formats.AgencyFormats;
import picocli.CommandLine;

/**
 * A small file and what must come of it, from one of the text files beside this class.
 *
 * <p>An example starts with {@code == its title}. Lines of {@code key: value} follow, then {@code
 * --} and the file, in which → stands for a tab; {@code -- outflow file} starts a second file. The
 * keys say only what differs from the usual flood, which {@link #USUAL} gives.
 */
record Example(String title, Map<String, String> facts, List<String> files) {
  private static final Map<String, String> USUAL =
      Map.of(
          "hours", "0 6 12 18",
          "inflow", "22 35 71 52",
          "outflow", "20 21 34 55",
          "floods", "flood",
          "encoding", "UTF-8");

  static Stream<Example> in(String resource) {
    try (InputStream in = Example.class.getResourceAsStream(resource)) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n== "))
          .skip(1)
          .map(Example::of);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Example of(String text) {
    List<String> parts = List.of(text.replace('→', '\t').split("(?m)^--( outflow file)?\n"));
    List<String> head = parts.get(0).lines().toList();
    Map<String, String> facts = new HashMap<>(USUAL);
    head.stream().skip(1).map(line -> line.split(": ", 2)).forEach(f -> facts.put(f[0], f[1]));
    return new Example(head.get(0), facts, parts.subList(1, parts.size()));
  }

  String fact(String key) {
    return facts.getOrDefault(key, "");
  }

  double[] numbers(String key) {
    return Stream.of(fact(key).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Writes the files into a folder, and reads them as a command would. */
  List<ImportedFlood> read(Path folder) throws IOException {
    Charset charset = Charset.forName(fact("encoding"));
    Path file = Files.write(folder.resolve("flood.csv"), files.get(0).getBytes(charset));
    var typed = new InputMixin();
    new CommandLine(typed).setTrimQuotes(true).parseArgs(words(fact("options")));
    InputOptions options = typed.options();
    if (files.size() > 1) {
      Path second = Files.write(folder.resolve("second.csv"), files.get(1).getBytes(charset));
      options = options.with(InputOption.OUTFLOW_FILE, second.toString());
    }
    return new FloodReader(Extensions.of(new AgencyFormats())).read(file, options);
  }

  private static String[] words(String line) {
    return Pattern.compile("\"[^\"]*\"|\\S+")
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .toArray(String[]::new);
  }

  @Override
  public String toString() {
    return title;
  }
}
