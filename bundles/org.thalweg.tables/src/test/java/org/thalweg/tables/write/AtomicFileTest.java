package org.thalweg.tables.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.BadInputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfwayLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("report.csv"), "old");
    AtomicFile.Contents failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    var refusal = assertThrows(BadInputException.class, () -> AtomicFile.write(file, failing));

    assertTrue(refusal.getMessage().contains("report.csv: No space left"), refusal.getMessage());
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"report.csv"}, folder.toFile().list());
  }

  /** A folder in the file's place makes the last move fail, as Excel's lock does on Windows. */
  @Test
  void whatCannotReplaceTheOldFileIsKeptBesideIt() throws IOException {
    Path file = folder.resolve("report.xlsx");
    Path earlierCopy = Files.writeString(folder.resolve("report (2).xlsx"), "earlier");
    AtomicFile.Contents blocked =
        out -> {
          out.write('x');
          Files.createDirectories(file.resolve("held"));
        };

    var refusal = assertThrows(BadInputException.class, () -> AtomicFile.write(file, blocked));

    assertTrue(refusal.getMessage().contains("open in Excel"), refusal.getMessage());
    assertTrue(refusal.getMessage().contains("saved as report (3).xlsx"), refusal.getMessage());
    assertEquals("x", Files.readString(folder.resolve("report (3).xlsx")));
    assertEquals("earlier", Files.readString(earlierCopy));
    assertEquals(3, folder.toFile().list().length);
  }

  @Test
  void writingThroughALinkKeepsTheLink() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    AtomicFile.write(link, out -> out.write('x'));

    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x", Files.readString(file));
  }

  @Test
  void aMissingFolderIsNamed() {
    Path file = folder.resolve("nowhere/report.csv");

    var refusal = assertThrows(BadInputException.class, () -> AtomicFile.checkWritable(file));

    assertTrue(refusal.getMessage().contains("nowhere does not exist"), refusal.getMessage());
  }
}
