package org.thalweg.cli.host;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.cli.Command;
import org.thalweg.dropins.Plugin;
import org.thalweg.dropins.Plugins;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.reports.Report;

/** Runs one command line, and answers with an exit code. No stack trace gets past it. */
final class Host {
  static final int DONE = 0;
  static final int NOT_CONVERGED = 1;
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 3;

  /** Where the host writes. Progress is kept apart, since only a terminal should get it. */
  record Streams(PrintWriter out, PrintWriter err, PrintWriter progress) {}

  private final Extensions extensions;
  private final Plugins plugins;
  private final Streams streams;

  Host(Extensions extensions, Plugins plugins, Streams streams) {
    this.extensions = extensions;
    this.plugins = plugins;
    this.streams = streams;
  }

  int run(List<String> line) {
    try {
      return dispatch(line.get(0), line.subList(1, line.size()));
    } catch (IOException | RuntimeException | Error failure) {
      return explain(failure);
    } finally {
      for (Plugin plugin : plugins.faulty()) {
        streams
            .err()
            .println(
                "thalweg: warning: the plug-in " + plugin.id() + " was " + plugin.description());
      }
    }
  }

  private int dispatch(String word, List<String> rest) throws IOException {
    if (List.of("help", "--help", "-h").contains(word)) {
      return rest.isEmpty() ? printOverview() : dispatch(rest.get(0), List.of("--help"));
    }
    if (word.startsWith("-")) {
      throw new BadInputException("Name a command before " + word + ". See 'thalweg --help'.");
    }
    Command command = extensions.get(Command.class, word);
    var arguments = new Arguments(command);
    Output output = arguments.parse(rest);
    if (output.help) {
      arguments.printHelp(streams.out());
      return DONE;
    }
    output.check(arguments.inputs(), command.extraExtensions());
    try (var progress = new TerminalProgress(streams.progress())) {
      Report report = command.run(extensions, progress);
      progress.clear();
      output.deliver(report, streams.out());
      return report.converged() ? DONE : NOT_CONVERGED;
    }
  }

  private int printOverview() {
    PrintWriter out = streams.out();
    out.println("Usage: thalweg [FILE...]          open the workbench");
    out.println("       thalweg COMMAND --help     show a command's options");
    out.println("       thalweg --prepare          fill the start-up caches now");
    out.println("       thalweg --version");
    out.println();
    extensions.all(Command.class).stream()
        .sorted(Comparator.comparing(Command::id))
        .forEach(command -> out.printf("  %-17s %s%n", command.id(), command.name()));
    out.println();
    out.println("Exit codes: 0 done; 1 ran but did not converge; 2 bad input or usage.");
    return DONE;
  }

  private int explain(Throwable failure) {
    Optional<String> mendable = refusal(failure).or(() -> plugins.blame(failure));
    StackTraceElement[] frames = failure.getStackTrace();
    String where =
        frames.length == 0
            ? ""
            : " in " + frames[0].getFileName() + ":" + frames[0].getLineNumber();
    String ours = "This is a fault in Thalweg, not in your input: " + failure + where + ".";
    streams.err().println("thalweg: " + mendable.orElse(ours));
    if (System.getenv("THALWEG_TRACE") != null) {
      failure.printStackTrace(streams.err());
    }
    return mendable.isPresent() ? BAD_INPUT : OUR_FAULT;
  }

  /** Looks through the wrappers that a failure gains on its way from a worker thread. */
  private static Optional<String> refusal(Throwable failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof BadInputException bad) {
        return Optional.of(bad.getMessage());
      }
      if (link instanceof OutOfMemoryError) {
        return Optional.of(
            "This needs more than the %d MB that Java may use. Allow more, as with THALWEG_OPTS=-Xmx8g, or ask for less."
                .formatted(Runtime.getRuntime().maxMemory() >> 20));
      }
    }
    return Optional.empty();
  }
}
