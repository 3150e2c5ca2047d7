package org.thalweg.launcher;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Java's archive of the classes that commands load, from which they start in about half the time.
 * It fits one Java and one set of jars, so it cannot be shipped. Processes of its own make it,
 * since that takes some seconds and Java 17 can crash at it.
 */
final class ClassArchive {
  /** Where the launch script will look for it. If this is empty, none is made. */
  private static final String PROPERTY = "thalweg.archive";

  private static final String NICE = "/usr/bin/nice";

  private final Installation installation;
  private final Path file;

  private ClassArchive(Installation installation, Path file) {
    this.installation = installation;
    this.file = file;
  }

  /** Returns the archive that the launch script named, if that is in the user's cache. */
  static Optional<ClassArchive> of(Installation installation) {
    Path file = Path.of(System.getProperty(PROPERTY, "")).toAbsolutePath();
    return installation.cache().equals(file.getParent())
        ? Optional.of(new ClassArchive(installation, file))
        : Optional.empty();
  }

  /** Has it made after this run has ended, unless that has been tried for these very jars. */
  void renewInBackground() {
    if (!isCurrent()) {
      ProcessBuilder preparation =
          AnotherJava.with(
              List.of("-D" + PROPERTY + "=" + file, Launcher.class.getName(), Launcher.PREPARE));
      if (Files.isExecutable(Path.of(NICE))) {
        preparation.command().add(0, NICE);
      }
      try {
        preparation.start();
      } catch (IOException expected) {
        // Later runs start no slower than this one did.
      }
    }
  }

  /** Makes it unless it is current, or another process is at it. Returns false if Java failed. */
  boolean renew() throws IOException, InterruptedException {
    Files.createDirectories(file.getParent());
    try (FileChannel lock = FileChannel.open(beside("lock"), CREATE, WRITE)) {
      if (lock.tryLock() == null || (isCurrent() && Files.exists(file))) {
        return true;
      }
      // Java shares no classes at all if it is given a stale archive.
      Files.deleteIfExists(file);
      boolean made = make();
      Files.writeString(beside("fingerprint"), made ? installation.fingerprint() : failure());
      return made;
    }
  }

  private boolean make() throws IOException, InterruptedException {
    Path scratch = beside("scratch");
    Folders.delete(scratch);
    Path classes = Files.createDirectory(scratch).resolve("classes.txt");
    Path dumped = scratch.resolve("classes.jsa");
    String errors = "-XX:ErrorFile=" + scratch.resolve("crash.log");
    try {
      boolean made =
          succeeds(
                  errors,
                  "-XX:DumpLoadedClassList=" + classes,
                  Rehearsal.class.getName(),
                  scratch.toString())
              && succeeds(
                  errors,
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + classes,
                  "-XX:SharedArchiveFile=" + dumped);
      if (made) {
        dumped.toFile().setWritable(true); // Or Windows would not let it be deleted.
        Files.move(dumped, file, ATOMIC_MOVE);
      }
      return made;
    } finally {
      Folders.delete(scratch);
    }
  }

  private boolean isCurrent() {
    try {
      return Files.readString(beside("fingerprint"))
          .equals(Files.exists(file) ? installation.fingerprint() : failure());
    } catch (IOException e) {
      return false;
    }
  }

  private String failure() {
    return "Java could not archive:\n" + installation.fingerprint();
  }

  private Path beside(String ending) {
    return Path.of(file + "." + ending);
  }

  private static boolean succeeds(String... arguments) throws IOException, InterruptedException {
    return AnotherJava.with(List.of(arguments)).start().waitFor() == 0;
  }
}
