package org.thalweg.cli;

import java.util.List;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;

/**
 * A command: {@code thalweg ID ...}. Its {@linkplain #name() name} is its line in the help, and its
 * {@linkplain #description() description} follows that in its own help.
 *
 * <p>Its arguments are fields with picocli's annotations, which are filled before {@link #run}. The
 * host adds {@code --json}, {@code --out}, {@code --plot} and {@code --help}, and never writes over
 * a file that was named by an argument of type {@code Path}.
 */
public interface Command extends Extension {
  /**
   * Does the work. A command prints nothing itself.
   *
   * @throws org.thalweg.engine.core.BadInputException to exit with 2 and that message
   */
  Report run(Extensions extensions, Progress progress);

  /**
   * Returns the extensions of the {@linkplain Report#extraFormats extra formats} that the report
   * will have. It is asked once the arguments are filled, so that a wrong {@code --out} is refused
   * before the work is done.
   */
  default List<String> extraExtensions() {
    return List.of();
  }
}
