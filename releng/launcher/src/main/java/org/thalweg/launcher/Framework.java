package org.thalweg.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Equinox, running with every bundle installed and only those started that this run needs. */
final class Framework implements AutoCloseable {
  private static final String COMPONENTS = "org.apache.felix.scr";
  private static final List<String> ECLIPSE_CORE =
      List.of(
          "org.eclipse.equinox.common", "org.eclipse.equinox.event", "org.eclipse.core.runtime");

  private final BundleCache cache;
  private final Equinox equinox;
  private final BundleContext context;
  private final boolean window;

  private Framework(BundleCache cache, Equinox equinox, boolean window) {
    this.cache = cache;
    this.equinox = equinox;
    this.context = equinox.getBundleContext();
    this.window = window;
  }

  static Framework start(Installation installation, boolean window) throws Exception {
    // Charts are drawn off screen, and AWT's own display would fight with SWT's.
    System.setProperty("java.awt.headless", "true");
    // Without a desktop session SWT would complain on the terminal.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    // Or Windows would draw at 100% on a screen at 150%, and not follow a move to another screen.
    if (System.getProperty("os.name").startsWith("Windows")
        && System.getProperty("swt.autoScale") == null) {
      System.getProperties().putIfAbsent("swt.autoScale.updateOnRuntime", "true");
    }
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    // The console of JDK 22 to 24 would claim a terminal even when the output is piped.
    System.setProperty("jdk.console", "java.base");
    System.setProperty("thalweg.home", installation.home().toString());
    System.setProperty("thalweg.user", installation.user().toString());

    BundleCache cache = BundleCache.claim(installation);
    var equinox =
        new Equinox(
            settings(installation, cache.folder(), window), ClassPathBundles.of(installation));
    equinox.start();
    var framework = new Framework(cache, equinox, window);
    if (!cache.isWarm()) {
      framework.install(installation.plugins());
    }
    return framework;
  }

  private static Map<String, String> settings(
      Installation installation, Path cache, boolean window) {
    Map<String, String> settings = new HashMap<>();
    // Nothing is read from the install area. It only has to be a folder that Equinox can name.
    settings.put("osgi.install.area", Locations.url(installation.home(), cache));
    settings.put("osgi.configuration.area", Locations.url(cache, cache));
    settings.put("osgi.configuration.cascaded", "false");
    settings.put(
        "osgi.instance.area",
        window ? Locations.url(installation.user().resolve("workspace"), cache) : "@none");
    settings.put("osgi.user.area", "@none");
    settings.put("osgi.locking", "none");
    settings.put("osgi.compatibility.eagerStart.LazyActivation", "false");
    settings.put("osgi.support.class.certificate", "false");
    settings.put("osgi.framework.useSystemProperties", "true");
    settings.put("osgi.compatibility.bootdelegation", "true");
    settings.put("ds.delayed.keepInstances", "true");
    settings.put("ds.cache.metadata", "true");
    settings.put("equinox.resolver.thread.count", "1");
    settings.put("eclipse.product", "org.thalweg.workbench.product");
    settings.put(
        "thalweg.dropins",
        installation.dropins().stream().map(File::toString).collect(Collectors.joining("\n")));
    return settings;
  }

  /** Wires the built-ins before any drop-in is there to offer them its own copy of a library. */
  private void install(List<File> plugins) {
    for (File jar : plugins) {
      try {
        context.installBundle(ClassPathBundles.locationOf(jar));
      } catch (BundleException e) {
        throw new Refusal("The file " + jar + " is damaged. Install Thalweg again.");
      }
    }
    context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
  }

  /** Returns whether an earlier run had wired these bundles. */
  boolean startedWarm() {
    return cache.isWarm();
  }

  /** Wires the bundles and reads their components, so that the next start finds both saved. */
  static void warmCache(Installation installation) throws Exception {
    try (var framework = start(installation, false)) {
      framework.startCommands();
    }
  }

  private void startCommands() throws BundleException {
    bundle(COMPONENTS).start(Bundle.START_TRANSIENT);
    for (Bundle bundle : context.getBundles()) {
      String name = bundle.getSymbolicName();
      if (name.startsWith("org.thalweg.")
          && !name.endsWith(".ui")
          && !name.endsWith(".workbench")) {
        startIfResolved(bundle);
      }
    }
  }

  int runCommand(List<String> line) throws Exception {
    startCommands();
    ServiceReference<?>[] entries =
        context.getAllServiceReferences(null, "(thalweg.entry=command-line)");
    if (entries == null) {
      throw Refusal.incomplete("org.thalweg.cli or one that it needs");
    }
    @SuppressWarnings("unchecked") // The service's property promises this type.
    var commandLine = (ToIntFunction<List<String>>) context.getService(entries[0]);
    return commandLine.applyAsInt(line);
  }

  int runWindow() throws Exception {
    bundle(COMPONENTS).start(Bundle.START_TRANSIENT);
    for (Bundle bundle : context.getBundles()) {
      startIfResolved(bundle);
    }
    for (String name : ECLIPSE_CORE) {
      bundle(name).start(Bundle.START_TRANSIENT);
    }
    try {
      return MainThread.runApplication(context);
    } catch (Error e) {
      if (e instanceof UnsatisfiedLinkError
          || String.valueOf(e.getMessage()).contains("gtk_init")) {
        throw new Refusal(
            "Cannot open a window. On Linux it needs GTK 3 (libgtk-3-0 on Debian) and a DISPLAY"
                + " that answers. The commands need neither: see 'thalweg --help'.");
      }
      throw e;
    }
  }

  /** Leaves drop-ins, and bundles that did not resolve, to the bundle that reports their faults. */
  private void startIfResolved(Bundle bundle) throws BundleException {
    if (bundle.getState() == Bundle.RESOLVED
        && bundle.adapt(BundleRevision.class).getTypes() != BundleRevision.TYPE_FRAGMENT
        && !isDropin(bundle)) {
      // The component runtime overlooks a bundle that is started both lazily and transiently.
      boolean lazily = bundle.getHeaders("").get("Service-Component") == null;
      bundle.start(Bundle.START_TRANSIENT | (lazily ? Bundle.START_ACTIVATION_POLICY : 0));
    }
  }

  private static boolean isDropin(Bundle bundle) {
    return new File(bundle.getLocation()).getParent().endsWith("dropins");
  }

  private Bundle bundle(String name) {
    for (Bundle bundle : context.getBundles()) {
      if (name.equals(bundle.getSymbolicName())) {
        return bundle;
      }
    }
    throw Refusal.incomplete(name);
  }

  /** An orderly stop takes time, so a command skips it unless there is new wiring to save. */
  @Override
  public void close() throws Exception {
    try (cache) {
      if (window || !cache.isWarm()) {
        equinox.stop();
        equinox.waitForStop(0);
        cache.markWarm();
      }
    } catch (IOException expected) {
      // The work is done, and a cache that could not be kept is rebuilt by the next run.
    }
  }
}
