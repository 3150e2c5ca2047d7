package org.thalweg.cli.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.thalweg.dropins.Plugins;
import org.thalweg.engine.core.Extensions;

/** What the launcher calls. It lives outside the framework, so they share only a JDK interface. */
@Component(property = "thalweg.entry=command-line")
public final class EntryPoint implements ToIntFunction<List<String>> {
  private final Extensions extensions;
  private final Plugins plugins;

  @Activate
  public EntryPoint(@Reference Extensions extensions, @Reference Plugins plugins) {
    this.extensions = extensions;
    this.plugins = plugins;
  }

  @Override
  @SuppressWarnings("SystemConsoleNull") // The launcher keeps it null off a terminal on every JDK.
  public int applyAsInt(List<String> line) {
    // A terminal is written to in its own encoding; files and pipes always get UTF-8.
    Console console = System.console();
    Charset charset = console == null ? UTF_8 : console.charset();
    PrintWriter out = writer(System.out, charset);
    PrintWriter err = writer(System.err, charset);
    boolean onTerminal =
        Boolean.parseBoolean(System.getProperty("thalweg.terminal", "" + (console != null)));
    var streams =
        new Host.Streams(out, err, onTerminal ? err : new PrintWriter(Writer.nullWriter()));
    return new Host(extensions, plugins, streams).run(line);
  }

  private static PrintWriter writer(OutputStream stream, Charset charset) {
    return charset.equals(UTF_8)
        ? new PrintWriter(stream, true, UTF_8)
        : new PrintWriter(new PlainLetters(stream, charset), true);
  }
}
