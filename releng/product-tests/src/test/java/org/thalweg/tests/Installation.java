package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * An assembled product, run by its launcher with no display.
 *
 * @param home the folder that holds the launcher
 * @param user the user's own folder, which is also the working directory
 * @param javaOptions the value of THALWEG_OPTS
 * @param variables further variables of its environment
 */
record Installation(Path home, Path user, String javaOptions, Map<String, String> variables) {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path BUILT = CHECKOUT.resolve("releng/product/target/thalweg");

  /** The Java that the product is run on, which need not be the one that runs the tests. */
  static final String JAVA_HOME =
      System.getProperty("product.java", System.getProperty("java.home"));

  /** Only a hang takes this long. */
  private static final int PATIENCE_MINUTES = 5;

  /** What a run left behind. */
  record Outcome(int exitCode, String out, String err) {
    JsonObject json() {
      assertEquals(0, exitCode, err);
      return JsonParser.parseString(out).getAsJsonObject();
    }

    double number(String group, String key) {
      return json().getAsJsonObject(group).get(key).getAsDouble();
    }

    List<String> ids() {
      return json().getAsJsonArray("items").asList().stream()
          .map(item -> item.getAsJsonObject().get("id").getAsString())
          .toList();
    }

    void assertRefused(String... words) {
      assertEquals(2, exitCode, out + err);
      assertEquals("", out);
      assertFalse(err.contains("\tat "), err);
      for (String word : words) {
        assertTrue(err.contains(word), err);
      }
    }
  }

  /** The runs are short and few, so the optimising compiler or an archive would only cost time. */
  Installation(Path home, Path user) {
    this(home, user, "-XX:TieredStopAtLevel=1 -Dthalweg.archive=", Map.of());
  }

  Installation withJavaOption(String option) {
    return new Installation(home, user, javaOptions + " " + option, variables);
  }

  Installation withVariable(String name, String value) {
    return new Installation(home, user, javaOptions, Map.of(name, value));
  }

  static String sample(String name) {
    return BUILT.resolve("samples").resolve(name).toString();
  }

  static List<Path> list(Path folder, String glob) throws IOException {
    var matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> matcher.matches(file.getFileName())).sorted().toList();
    }
  }

  /** Copies a file or a whole tree, and returns the copy. */
  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
    return to;
  }

  Path dropins() throws IOException {
    return Files.createDirectories(user.resolve("dropins"));
  }

  Outcome run(String... arguments) {
    return start(arguments).join();
  }

  CompletableFuture<Outcome> start(String... arguments) {
    List<String> line = new ArrayList<>(List.of(home.resolve("thalweg").toString()));
    line.addAll(List.of(arguments));
    try {
      Path out = Files.createTempFile(user, "out", ".txt");
      Path err = Files.createTempFile(user, "err", ".txt");
      var builder = new ProcessBuilder(line).directory(user.toFile());
      builder.environment().keySet().removeIf(name -> name.matches("THALWEG_.*|.*DISPLAY"));
      builder.environment().put("THALWEG_USER_DIR", user.toString());
      builder.environment().put("THALWEG_OPTS", javaOptions);
      builder.environment().put("JAVA_HOME", JAVA_HOME);
      builder.environment().putAll(variables);
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      return process
          .onExit()
          .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
          .whenComplete((ended, timeout) -> process.destroyForcibly())
          .thenApply(ended -> new Outcome(ended.exitValue(), read(out), read(err)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
