package org.thalweg.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A jar that is an OSGi bundle. */
public record BundleJar(String id, String version, Path file, Attributes headers) {

  /** Returns, by symbolic name, the bundles that Maven has put on this program's class path. */
  public static Map<String, BundleJar> onClassPath() throws IOException {
    Map<String, BundleJar> bundles = new TreeMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        Attributes headers = read(entry);
        String name = headers.getValue("Bundle-SymbolicName");
        if (name != null) {
          String id = name.replaceAll(";.*", "").strip();
          bundles.put(
              id, new BundleJar(id, headers.getValue("Bundle-Version"), Path.of(entry), headers));
        }
      }
    }
    return bundles;
  }

  /** Returns the name that Eclipse gives a bundle's file. */
  public String fileName() {
    return folderName() + ".jar";
  }

  /** Returns its name when it is laid out as a folder. */
  String folderName() {
    return id + "_" + version;
  }

  /** Returns the names that a header lists, without their attributes and directives. */
  List<String> header(String name) {
    String clauses = Objects.requireNonNullElse(headers.getValue(name), "");
    return Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split("[,;]"))
        .map(String::strip)
        .filter(word -> !word.isEmpty() && !word.contains("="))
        .toList();
  }

  /** Returns the paths of the jars within it that hold its classes. */
  List<String> nestedJars() {
    return header("Bundle-ClassPath").stream().filter(path -> path.endsWith(".jar")).toList();
  }

  private static Attributes read(String file) throws IOException {
    try (var jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      return manifest == null ? new Attributes() : manifest.getMainAttributes();
    }
  }
}
