package org.thalweg.cli.host;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command's arguments into its fields, with our conventions and our messages. */
final class Arguments {
  /** Java 17 crashes as it archives a lambda of an interface as old as picocli's. */
  private record Converter<T>(Function<String, T> parse) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return parse.apply(text);
    }
  }

  private final Output output = new Output();
  private final List<ArgSpec> own;
  private final CommandLine parser;

  Arguments(Command command) {
    CommandSpec spec =
        CommandSpec.forAnnotatedObjectLenient(command).name("thalweg " + command.id());
    own = List.copyOf(spec.args());
    spec.addMixin("output", CommandSpec.forAnnotatedObject(output));
    spec.usageMessage()
        .description((command.name() + ". " + command.description()).strip().replace("%", "%%"))
        .optionListHeading("%n")
        .parameterListHeading("%n")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(30);
    parser =
        new CommandLine(spec)
            .setExpandAtFiles(false) // A file's name may begin with @.
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(double.class, new Converter<>(Arguments::number))
            .registerConverter(Double.class, new Converter<>(Arguments::number))
            .registerConverter(int.class, new Converter<>(Arguments::wholeInt))
            .registerConverter(Integer.class, new Converter<>(Arguments::wholeInt))
            .registerConverter(long.class, new Converter<>(Arguments::wholeLong))
            .registerConverter(Long.class, new Converter<>(Arguments::wholeLong));
  }

  /** Fills the command's fields, and returns the options that the host takes care of. */
  Output parse(List<String> arguments) {
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
      return output;
    } catch (ParameterException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      List<String> near =
          e instanceof UnmatchedArgumentException u ? u.getSuggestions() : List.of();
      String fix =
          near.isEmpty()
              ? "See '" + parser.getCommandName() + " --help'."
              : "Did you mean " + String.join(" or ", near) + "?";
      throw new BadInputException(
          String.valueOf(e.getMessage()).replaceAll("\\.$", "") + ". " + fix, e);
    }
  }

  void printHelp(PrintWriter out) {
    parser.setSeparator(" ").usage(out, Ansi.OFF);
  }

  /** Returns every file that the command's own arguments name. */
  List<Path> inputs() {
    return own.stream()
        .map(argument -> argument.<Object>getValue())
        .flatMap(value -> value instanceof Collection<?> many ? many.stream() : Stream.of(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 2.5 or 1e-6");
    }
  }

  private static int wholeInt(String text) {
    return (int) whole(text, Integer.MAX_VALUE);
  }

  private static long wholeLong(String text) {
    return whole(text, Long.MAX_VALUE);
  }

  private static long whole(String text, long limit) {
    try {
      long value = new BigDecimal(text.strip()).longValueExact();
      if (Math.abs(value) <= limit) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException expected) {
      // Refused below, in the same words as a number that is too large.
    }
    throw new TypeConversionException("'" + text + "' is not a whole number up to " + limit);
  }
}
