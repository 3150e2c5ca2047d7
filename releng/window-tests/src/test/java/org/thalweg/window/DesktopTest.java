package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other systems do to the window, as far as Linux can stand in for them. */
class DesktopTest {
  @TempDir Path folder;

  @Test
  void onADarkDesktopItIsLegibleAndTheSystemsQuitAsksAboutUnsavedWork() throws IOException {
    Path user = Files.createDirectory(folder.resolve("u#1"));
    Path study = user.resolve("wilson.thalweg");
    var dark = Map.of("GTK_THEME", "Adwaita:dark");

    try (var window = new Window(user, dark, Window.sample("wilson.xlsx"))) {
      window.await("22 rows").click("Calibrate").await("Run 1");
      assertEquals("", window.faint());

      window.quitFromOutside().await("Save the changes to wilson.xlsx?").click("Cancel");
      window.await("Window: *wilson.xlsx").willChoose(study);
      window.quitFromOutside().await("Save the changes").click("Save");
      assertEquals(0, window.awaitExit());
    }

    assertTrue(Files.readString(study).contains("\"fits\""));
    try (Stream<Path> beside = Files.list(folder)) {
      assertEquals(List.of(user), beside.toList(), "a '#' must not cut the user's folder short");
    }
  }

  /** Thalweg.exe asks for dialogs in this way, since it leaves Java no console. */
  @Test
  void aFailureToStartIsShownInADialog() throws Exception {
    String script =
        "\"$0\" missing.xlsx & timeout $1 xdotool search --sync --name 'Thalweg cannot start'";
    var launch =
        new ProcessBuilder(
            "xvfb-run",
            "-a",
            "sh",
            "-c",
            script,
            Product.HOME.resolve("thalweg").toString(),
            String.valueOf(Product.PATIENCE_SECONDS));
    launch.environment().put("THALWEG_USER_DIR", folder.toString());
    launch.environment().put("THALWEG_OPTS", "-Dthalweg.dialogs=true");

    assertEquals(0, launch.start().waitFor());
  }
}
