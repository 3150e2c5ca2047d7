package org.thalweg.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.connect.ConnectContent;

/** The entries of a bundle whose classes are on the class path. */
abstract class BundleContent implements ConnectContent {
  /** Returns the entries of a jar, or of a bundle that is laid out as a folder. */
  static BundleContent of(File bundle) {
    return bundle.isDirectory() ? new Folder(bundle.toPath()) : new Jar(bundle);
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return Optional.of(BundleContent.class.getClassLoader());
  }

  /** Leaves it to the framework to read the manifest. */
  @Override
  public Optional<Map<String, String>> getHeaders() {
    return Optional.empty();
  }

  private interface Source {
    InputStream open() throws IOException;
  }

  private record Entry(String getName, long getContentLength, long getLastModified, Source source)
      implements ConnectEntry {
    @Override
    public InputStream getInputStream() throws IOException {
      return source.open();
    }
  }

  private static final class Jar extends BundleContent {
    private final File file;

    @SuppressWarnings("NullAway.Init") // The framework opens content before it reads any.
    private volatile ZipFile zip;

    Jar(File file) {
      this.file = file;
    }

    @Override
    public void open() throws IOException {
      zip = new ZipFile(file);
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }

    @Override
    public List<String> getEntries() {
      return zip.stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String name) {
      ZipEntry entry = zip.getEntry(name);
      return entry == null
          ? Optional.empty()
          : Optional.of(
              new Entry(
                  name, entry.getSize(), file.lastModified(), () -> zip.getInputStream(entry)));
    }
  }

  private static final class Folder extends BundleContent {
    private final Path root;

    Folder(Path root) {
      this.root = root;
    }

    @Override
    public void open() {}

    @Override
    public void close() {}

    @Override
    public List<String> getEntries() throws IOException {
      try (Stream<Path> paths = Files.walk(root)) {
        return paths.skip(1).map(path -> root.toUri().relativize(path.toUri()).getPath()).toList();
      }
    }

    @Override
    public Optional<ConnectEntry> getEntry(String name) {
      File file = new File(root.toFile(), name);
      return file.exists()
          ? Optional.of(
              new Entry(
                  name,
                  file.length(),
                  file.lastModified(),
                  () -> Files.newInputStream(file.toPath())))
          : Optional.empty();
    }
  }
}
