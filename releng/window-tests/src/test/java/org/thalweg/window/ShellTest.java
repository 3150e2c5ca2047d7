package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.window.tally.TallyPlugin;

/** What the window does for any editor, tried on a third party's. */
class ShellTest {
  @TempDir Path folder;

  @Test
  void servesADroppedInEditorAndRecoversItsWorkAfterACrash() throws IOException {
    Path study = folder.resolve("word.thalweg");
    Dropins.install(TallyPlugin.class, folder);
    Files.writeString(folder.resolve("dropins/torn.jar"), "not a jar");

    try (var window = new Window(folder)) {
      window.await("torn.jar").menu("Help", "About");
      window.await("About Thalweg", "org.thalweg.window.tally | loaded", "It is damaged");
      window.click("Close").menu("File", "New", "Tally");

      window.type("Word", "two words").click("Count").await("Word: One word only.");
      window.type("Word", "crash").click("Count").await("org.thalweg.window.tally failed");
      window.type("Word", "forever").click("Count").await("Counting: still at it");
      window.click("Cancel").await("Counting stopped", "7 letters");
      window.menu("Edit", "Undo Count").await("0 letters").menu("Edit", "Redo").await("7 letters");

      window.saveAs(study).await("Window: word.thalweg - Thalweg");
      window.type("Word", "unsaved").await("Window: *word.thalweg");
      window.menu("File", "Quit").await("Save the changes to word.thalweg?").click("Cancel");
      window.awaitThat("a draft", () -> draftsHold("unsaved"));
    }
    assertFalse(Files.readString(study).contains("unsaved"));

    try (var window = new Window(folder)) {
      window.await("Window: *word.thalweg", "recovered", "unsaved");
      window.menu("File", "Quit").click("Save");
      assertEquals(0, window.awaitExit());
    }
    assertTrue(Files.readString(study).contains("unsaved"));
    assertFalse(draftsHold("unsaved"));
  }

  @Test
  @ExtendWith(SharedWindow.class)
  void explainsStudiesThatItCannotEdit(Window window) throws IOException {
    String header = "{\"format\": \"thalweg-study\", \"kind\": \"tides\", \"version\": ";
    Path torn = Files.writeString(folder.resolve("torn.thalweg"), header);
    Path newer = Files.writeString(folder.resolve("newer.thalweg"), header + "3}");
    Path foreign =
        Files.writeString(folder.resolve("tides.thalweg"), header + "1, \"study\": [4.25]}");

    window.open(torn).await("torn.thalweg is damaged: it ends too soon");
    window.open(newer).await("was saved by a newer Thalweg");
    window.open(foreign).await("the kind 'tides'", "[4.25]");
    assertEquals(header, Files.readString(torn));
  }

  private boolean draftsHold(String text) {
    try (var drafts = Files.newDirectoryStream(folder.resolve("recovery"), "*.thalweg")) {
      for (Path draft : drafts) {
        if (Files.readString(draft).contains(text)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return false; // There is no folder until the first draft.
    }
  }
}
