package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The product's window, worked as a user would work it. Every step waits until it can be taken, so
 * a test never sleeps. What is on screen is matched as text: a line to a widget, {@code Window:
 * title}, {@code Editor: name}, {@code Tab: title}, {@code Chart: title [series]}, and table rows
 * as {@code a | b}.
 */
final class Window implements AutoCloseable {
  private static final long POLL_NANOS = 60_000_000;

  private final Product product;

  /** Starts a product of its own. Most tests take the {@link SharedWindow} instead. */
  Window(Path userFolder, Path... files) throws IOException {
    this(userFolder, Map.of(), files);
  }

  /** Starts a product of its own, with further variables in its environment. */
  Window(Path userFolder, Map<String, String> variables, Path... files) throws IOException {
    product = new Product(userFolder, variables, List.of(files));
  }

  static Path sample(String name) {
    return Product.HOME.resolve("samples").resolve(name);
  }

  /** Opens a file by File &gt; Open. */
  Window open(Path file) {
    return willChoose(file).menu("File", "Open…");
  }

  /** Saves by File &gt; Save As, and waits until that is done. */
  Window saveAs(Path file) {
    return willChoose(file).menu("File", "Save As").await("Saved to " + file);
  }

  /** Exports by File &gt; Export, and waits until that is done. */
  Window export(Path file) {
    return willChoose(file).menu("File", "Export").await("Exported to " + file);
  }

  /** Answers the next file dialog. */
  Window willChoose(Path file) {
    return act("file", file);
  }

  /** Chooses from the menus, by how each entry starts. */
  Window menu(String... path) {
    return act("menu", (Object[]) path);
  }

  /** Clicks a button, check box, link, fold or tab. */
  Window click(String caption) {
    return act("click", caption);
  }

  /** Replaces the text in the field with this label. */
  Window type(String label, String text) {
    return act("type", label, text);
  }

  /** Chooses from a drop-down list, by how the entry starts. */
  Window choose(String label, String entry) {
    return act("choose", label, entry);
  }

  /** Ticks or unticks an entry of a check list, by how it starts. */
  Window tick(String label, String entry) {
    return act("tick", label, entry);
  }

  /** Moves a slider to a fraction of its length. */
  Window slide(String label, double fraction) {
    return act("slide", label, fraction);
  }

  /** Selects a row, from 0, of the first grid on show. */
  Window selectRow(int row) {
    return act("select", row);
  }

  /** Types into a cell of the first grid on show. */
  Window enter(int row, int column, String text) {
    return act("enter", row, column, text);
  }

  /** Pastes, through the clipboard, at a cell of the first grid on show. */
  Window paste(int row, int column, String text) {
    return act("paste", row, column, text);
  }

  /** Clicks a place, in the data's units, on the first chart on show. */
  Window pick(double x, double y) {
    return drag(x, y, x, y);
  }

  /** Clicks a series' leftmost point, on the first chart on show. */
  Window pickFirst(String series) {
    return act("pick", series);
  }

  /** Drags between two places, in the data's units, on the first chart on show. */
  Window drag(double fromX, double fromY, double toX, double toY) {
    return act("drag", fromX, fromY, toX, toY);
  }

  /** Waits until all of these are on screen at once. */
  Window await(String... texts) {
    return awaitScreen(List.of(texts), screen -> Stream.of(texts).allMatch(screen::contains));
  }

  /** Waits until this is no longer on screen. */
  Window awaitGone(String text) {
    return awaitScreen("no " + text, screen -> !screen.contains(text));
  }

  /** Waits for something outside the window. */
  Window awaitThat(String what, Supplier<Boolean> condition) {
    return awaitScreen(what, screen -> condition.get());
  }

  /** Returns what is on screen. */
  String read() {
    return retry("a window", () -> product.ask(List.of("read")));
  }

  /** Returns the texts on screen that can hardly be told from their ground. */
  String faint() {
    return retry("a window", () -> product.ask(List.of("faint")));
  }

  /** Closes the display, as Quit in macOS's Dock does. */
  Window quitFromOutside() {
    return act("quit");
  }

  /** Saves a picture as target/screens/NAME.png. */
  Window photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/screens")).toAbsolutePath();
    return act("photograph", folder.resolve(name + ".png"));
  }

  /** Closes the front editor, giving up any unsaved work. */
  Window closeEditor() {
    int open = editors().size();
    menu("File", "Close");
    awaitScreen("a closing", screen -> editorsOn(screen).size() < open);
    if (read().contains("Don't Save")) {
      click("Don't Save");
    }
    return awaitScreen("one editor fewer", screen -> editorsOn(screen).size() == open - 1);
  }

  /** Returns the names on the window's own tabs, the welcome page first. */
  List<String> editors() {
    return editorsOn(read());
  }

  private static List<String> editorsOn(String screen) {
    return screen
        .lines()
        .filter(line -> line.startsWith("Editor: "))
        .map(line -> line.replaceFirst("Editor: \\*?", ""))
        .toList();
  }

  /** Fails if the product has logged a fault since the last call. */
  void assertNothingLogged() {
    assertEquals("", product.newLog());
  }

  /** Waits for the product to end, and returns its exit code. */
  int awaitExit() {
    return product.awaitExit();
  }

  /** Kills the product, as a crash would. */
  @Override
  public void close() {
    product.close();
  }

  private Window awaitScreen(Object wanted, Predicate<String> condition) {
    retry(wanted, () -> product.ask(List.of("read")).filter(condition));
    return this;
  }

  private Window act(String act, Object... arguments) {
    List<String> request =
        Stream.concat(Stream.of(act), Arrays.stream(arguments).map(String::valueOf)).toList();
    retry(request, () -> product.ask(request));
    return this;
  }

  private String retry(Object wanted, Supplier<Optional<String>> attempt) {
    Instant limit = Instant.now().plusSeconds(Product.PATIENCE_SECONDS);
    do {
      Optional<String> outcome = attempt.get();
      if (outcome.isPresent()) {
        return outcome.get();
      }
      LockSupport.parkNanos(POLL_NANOS);
    } while (Instant.now().isBefore(limit));
    throw new AssertionError(
        "Waited in vain for %s. On screen:%n%s%n%s"
            .formatted(wanted, product.ask(List.of("read")).orElse(""), product.newLog()));
  }
}
