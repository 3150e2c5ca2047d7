package org.thalweg.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.thalweg.window.driver.Driver;

/** The assembled product, running on a virtual display of its own, with the driver dropped in. */
final class Product implements AutoCloseable {
  static final Path HOME = Path.of("../product/target/thalweg").toAbsolutePath().normalize();

  /** Only a failing test waits this long, so it can be generous to a busy machine. */
  static final int PATIENCE_SECONDS = Integer.getInteger("patience", 90);

  private final Path user;
  private final Process display;
  private final Process window;
  private final PrintStream requests;
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private int logRead;

  Product(Path user, Map<String, String> variables, List<Path> files) throws IOException {
    this.user = user;
    Dropins.install(Driver.class, user);
    display = startDisplay();
    List<String> line = new ArrayList<>(List.of(HOME.resolve("thalweg").toString()));
    files.forEach(file -> line.add(file.toString()));
    var launch = new ProcessBuilder(line).redirectError(user.resolve("stderr.txt").toFile());
    launch.environment().put("DISPLAY", ":" + display.inputReader().readLine());
    launch.environment().put("GDK_BACKEND", "x11");
    launch.environment().put("NO_AT_BRIDGE", "1");
    launch.environment().put("THALWEG_USER_DIR", user.toString());
    launch.environment().put("THALWEG_OPTS", "-XX:TieredStopAtLevel=1 -Dthalweg.archive=");
    launch.environment().putAll(variables);
    window = launch.start();
    requests = new PrintStream(window.getOutputStream(), true, UTF_8);
    var listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  private static Process startDisplay() throws IOException {
    String size = System.getProperty("screen", "1280x800") + "x24";
    try {
      return new ProcessBuilder(
              "Xvfb",
              "-displayfd",
              "1",
              "-nolisten",
              "tcp",
              "-terminate",
              "5",
              "-screen",
              "0",
              size)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new IOException("Window tests need: apt install xvfb libgtk-3-0 fonts-dejavu-core", e);
    }
  }

  private void listen() {
    try {
      window.inputReader(UTF_8).lines().filter(line -> line.startsWith("@")).forEach(answers::add);
    } catch (UncheckedIOException expected) {
      // The window was killed.
    }
  }

  /** Returns the driver's answer, or nothing if the widget is not there. */
  Optional<String> ask(List<String> request) {
    requests.println(
        request.stream()
            .map(word -> word.replace("\t", Driver.TAB).replace("\n", Driver.NEWLINE))
            .collect(Collectors.joining("\t")));
    String answer = await(() -> answers.poll(PATIENCE_SECONDS, SECONDS));
    assertNotNull(answer, () -> "No answer to " + request + "\n" + read("stderr.txt") + newLog());
    return Optional.of(answer)
        .filter(line -> line.startsWith(Driver.DONE))
        .map(line -> line.substring(Driver.DONE.length()).replace(Driver.NEWLINE, "\n"));
  }

  /** Returns what has been logged since the last call. */
  String newLog() {
    String log = read("workspace/.metadata/.log");
    String fresh = log.substring(logRead);
    logRead = log.length();
    return fresh;
  }

  int awaitExit() {
    assertTrue(await(() -> window.waitFor(PATIENCE_SECONDS, SECONDS)), "The window stayed open");
    return window.exitValue();
  }

  /** Kills the window, as a crash would. */
  @Override
  public void close() {
    window.destroyForcibly();
    awaitExit();
    display.destroy();
  }

  private String read(String name) {
    try {
      return Files.exists(user.resolve(name)) ? Files.readString(user.resolve(name)) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Wait<T> {
    T get() throws InterruptedException;
  }

  private static <T> T await(Wait<T> wait) {
    try {
      return wait.get();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
