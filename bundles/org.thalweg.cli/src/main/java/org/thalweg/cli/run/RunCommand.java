package org.thalweg.cli.run;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import picocli.CommandLine.Parameters;

/** {@code thalweg run STUDY}. */
@Component(service = Command.class)
public final class RunCommand implements Command {
  @Parameters(paramLabel = "STUDY", description = "A .thalweg file saved by the workbench.")
  Path file = Path.of("");

  @Override
  public String id() {
    return "run";
  }

  @Override
  public String name() {
    return "Repeat a study saved by the workbench";
  }

  @Override
  public String description() {
    return "Works afresh from the study's data and settings, and leaves its file unchanged.";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    Study<?> study = StudyFile.read(file, extensions);
    String missing = String.join(" and the ", study.missing(extensions));
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s needs the %s. Put the plug-in that supplies it into the dropins folder."
              .formatted(file, missing));
    }
    return study.run(extensions, progress);
  }
}
