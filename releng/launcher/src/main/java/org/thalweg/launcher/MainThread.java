package org.thalweg.launcher;

import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Runs Eclipse's application on the main thread, which is where macOS wants its windows. */
final class MainThread implements ApplicationLauncher {
  private volatile @Nullable ParameterizedRunnable application;
  private volatile @Nullable Object argument;

  private MainThread() {}

  /** Runs the product's application to its end, and returns its exit code. */
  static int runApplication(BundleContext context) throws Exception {
    var launcher = new MainThread();
    // Eclipse's application container answers this registration at once, by calling launch.
    context.registerService(ApplicationLauncher.class, launcher, null);
    ParameterizedRunnable application = launcher.application;
    if (application == null) {
      throw Refusal.incomplete("org.thalweg.workbench or one that it needs");
    }
    return application.run(launcher.argument) instanceof Integer exitCode ? exitCode : 0;
  }

  @Override
  public void launch(ParameterizedRunnable application, @Nullable Object argument) {
    this.argument = argument;
    this.application = application;
  }

  @Override
  public void shutdown() {}
}
