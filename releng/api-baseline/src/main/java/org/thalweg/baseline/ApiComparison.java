package org.thalweg.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Clazz;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares two installations' public packages: those exported without {@code x-friends}. */
public final class ApiComparison {
  private ApiComparison() {}

  /** Prints how the installation {@code args[1]} breaks the promises of {@code args[0]}. */
  public static void main(String[] args) throws Exception {
    Path earlier = Path.of(args[0], "plugins");
    if (!Files.isDirectory(earlier) || bundlesIn(earlier).isEmpty()) {
      System.err.println(
          args[0] + " is no Thalweg installation. Name the folder holding plugins/.");
      System.exit(2);
    }
    List<String> faults = faults(earlier, Path.of(args[1], "plugins"));
    faults.forEach(System.out::println);
    if (!faults.isEmpty()) {
      System.exit(1);
    }
    System.out.println("Every public package keeps its promise, and has the version it should.");
  }

  /** Returns a line for each break, and for each package that grew without a new version. */
  public static List<String> faults(Path earlierPlugins, Path laterPlugins) throws Exception {
    Map<String, Path> later = exporters(laterPlugins);
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, Path> promised : exporters(earlierPlugins).entrySet()) {
      Path successor = later.get(promised.getKey());
      if (successor == null) {
        faults.add(promised.getKey() + " is no longer public");
        continue;
      }
      try (var old = new Jar(promised.getValue().toFile());
          var now = new Jar(successor.toFile())) {
        compare(promised.getKey(), old, now, faults);
      }
    }
    return faults;
  }

  /** Returns the bundle of each public package, which may move to another under its own name. */
  private static Map<String, Path> exporters(Path plugins) throws Exception {
    Map<String, Path> byPackage = new TreeMap<>();
    for (Path bundle : bundlesIn(plugins).values()) {
      try (var jar = new Jar(bundle.toFile())) {
        publicPackages(jar).forEach(name -> byPackage.put(name, bundle));
      }
    }
    return byPackage;
  }

  private static void compare(String name, Jar old, Jar now, List<String> faults) throws Exception {
    hideUnreachable(old, name);
    hideUnreachable(now, name);
    try (var reporter = new Processor()) {
      var baseline = new Baseline(reporter, new DiffPluginImpl());
      for (Baseline.Info info : baseline.baseline(now, old, new Instructions(name))) {
        if (info.packageDiff.getDelta() == Delta.MAJOR) {
          listBreaks(info.packageDiff, "", faults);
        } else if (info.mismatch) {
          faults.add(info.packageName + " has changed: give it version " + info.suggestedVersion);
        }
      }
    }
  }

  /** A type nested in one that is not public may be marked public, but no program can name it. */
  private static void hideUnreachable(Jar bundle, String packageName) throws Exception {
    String nested = packageName.replace('.', '/') + "/\\w+\\$.*\\.class";
    try (var analyzer = new Analyzer()) {
      for (String path : List.copyOf(bundle.getResources().keySet())) {
        if (path.matches(nested)) {
          String outerPath = path.substring(0, path.indexOf('$')) + ".class";
          var outer = new Clazz(analyzer, outerPath, bundle.getResource(outerPath));
          outer.parseClassFile();
          if (!outer.isPublic()) {
            bundle.remove(path);
          }
        }
      }
    }
  }

  private static void listBreaks(Diff diff, String within, List<String> faults) {
    String place = (within + " " + diff.getName()).strip();
    List<? extends Diff> broken =
        diff.getChildren().stream()
            .filter(part -> part.getType() != Type.VERSION)
            .filter(part -> part.getDelta() == Delta.MAJOR || part.getDelta() == Delta.REMOVED)
            .toList();
    if (diff.getDelta() == Delta.REMOVED) {
      faults.add(place + " is gone");
    } else if (broken.isEmpty()) {
      faults.add(place + " has changed in a way that breaks its users");
    } else {
      broken.forEach(part -> listBreaks(part, place, faults));
    }
  }

  private static List<String> publicPackages(Jar bundle) throws Exception {
    if (bundle.getManifest() == null) {
      return List.of();
    }
    return Domain.domain(bundle.getManifest()).getExportPackage().entrySet().stream()
        .filter(export -> !export.getValue().containsKey("x-friends:"))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<String, Path> bundlesIn(Path plugins) throws Exception {
    Map<String, Path> byName = new TreeMap<>();
    try (var jars = Files.newDirectoryStream(plugins, "org.thalweg.*_*")) {
      jars.forEach(jar -> byName.put(jar.getFileName().toString().replaceAll("_.*", ""), jar));
    }
    return byName;
  }
}
