package org.thalweg.muskingum.app.channel;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.channel.Survey;

/**
 * A channel as the user typed it, units and all. It may be unfinished, as it is while the editor's
 * fields are being filled in.
 *
 * @param entries by the names that {@code --channel} takes, with {@link #REFERENCE_FLOW} and {@link
 *     #INNER_STEP}
 * @param points of a surveyed section, in metres; none for a trapezoid
 * @param fitsWidth whether a calibration fits the width too
 */
public record ChannelOptions(
    Map<String, String> entries, List<Survey.Point> points, boolean fitsWidth) {
  public static final String LENGTH = "length";
  public static final String SLOPE = "slope";
  public static final String ROUGHNESS = "roughness";
  public static final String WIDTH = "width";
  public static final String SIDE_SLOPE = "side-slope";
  public static final String SECTION = "section";
  public static final String LEFT_BANK = "left-bank";
  public static final String RIGHT_BANK = "right-bank";
  public static final String LEFT_ROUGHNESS = "left-roughness";
  public static final String RIGHT_ROUGHNESS = "right-roughness";
  public static final String REFERENCE_FLOW = "reference-flow";
  public static final String INNER_STEP = "inner-step";

  public static final ChannelOptions NONE = new ChannelOptions(Map.of(), List.of(), false);

  /** A whole description, for messages. */
  public static final String EXAMPLE =
      "length=12km,slope=0.0005,roughness=0.035,width=50m,side-slope=2";

  private static final List<String> OF_A_SURVEY =
      List.of(LEFT_BANK, RIGHT_BANK, LEFT_ROUGHNESS, RIGHT_ROUGHNESS);
  private static final List<String> OF_ANY =
      List.of(LENGTH, SLOPE, ROUGHNESS, WIDTH, SIDE_SLOPE, SECTION);

  /** Where a search begins if no roughness is given: a clean natural stream. */
  private static final double USUAL_ROUGHNESS = 0.035;

  public ChannelOptions {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    points = List.copyOf(points);
  }

  /** Reads the text of {@code --channel}, and the file of its section if it names one. */
  public static ChannelOptions parse(String text) {
    Map<String, String> typed = Assignments.of(text, EXAMPLE, value -> value);
    for (String name : typed.keySet()) {
      if (!OF_ANY.contains(name) && !OF_A_SURVEY.contains(name)) {
        throw new BadInputException(
            "A channel has no '%s'. It takes %s; and with a section, %s."
                .formatted(name, String.join(", ", OF_ANY), String.join(", ", OF_A_SURVEY)));
      }
    }
    String file = typed.get(SECTION);
    if (file != null && (typed.containsKey(WIDTH) || typed.containsKey(SIDE_SLOPE))) {
      throw new BadInputException(
          "A channel has a section of surveyed points, or a width and a side slope. Drop one of the two.");
    }
    ChannelOptions options = file == null ? NONE : NONE.withSection(path(file));
    for (Map.Entry<String, String> entry : typed.entrySet()) {
      if (file == null && OF_A_SURVEY.contains(entry.getKey())) {
        throw new BadInputException(
            entry.getKey()
                + " belongs to a surveyed section. Give one, as in section=points.csv, or drop it.");
      }
      options = options.with(entry.getKey(), entry.getValue());
    }
    return options;
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + file + "' is no name of a file. Correct the section.", e);
    }
  }

  /** Returns an entry as it was typed; empty if it was not. */
  public String get(String name) {
    return entries.getOrDefault(name, "");
  }

  /** Returns these options with an entry typed in or, by a blank, taken out. */
  public ChannelOptions with(String name, String text) {
    Map<String, String> changed = new LinkedHashMap<>(entries);
    changed.remove(name);
    if (!text.isBlank()) {
      changed.put(name, text.strip());
    }
    var options = new ChannelOptions(changed, points, fitsWidth);
    if (!name.equals(SECTION)) {
      options.number(name);
    }
    return options;
  }

  public ChannelOptions withFitsWidth(boolean fits) {
    return new ChannelOptions(entries, points, fits);
  }

  /** Returns these options with a file's points, and its banks and roughness if it has them. */
  public ChannelOptions withSection(Path file) {
    SectionFile read = SectionFile.read(file);
    Map<String, String> changed = new LinkedHashMap<>(withoutSection().entries);
    changed.putAll(read.entries());
    changed.put(SECTION, file.toString());
    return new ChannelOptions(changed, read.points(), false);
  }

  public ChannelOptions withoutSection() {
    Map<String, String> changed = new LinkedHashMap<>(entries);
    changed.remove(SECTION);
    changed.keySet().removeAll(OF_A_SURVEY);
    return new ChannelOptions(changed, List.of(), fitsWidth);
  }

  /** Returns whether anything of a channel has been given. */
  public boolean isGiven() {
    return OF_ANY.stream().anyMatch(entries::containsKey);
  }

  /** Returns an entry in metres, hours or no unit; NaN if it was not given. */
  double number(String name) {
    String text = entries.get(name);
    if (text == null) {
      return Double.NaN;
    }
    String words = name.replace('-', ' ');
    return switch (name) {
      case LENGTH, WIDTH, LEFT_BANK, RIGHT_BANK -> Quantities.metres(words, text);
      case SLOPE -> Quantities.slope(text);
      case SIDE_SLOPE -> Quantities.sideSlope(text);
      case INNER_STEP -> Quantities.hours(words, text);
      default -> Quantities.number(words, text, name.equals(REFERENCE_FLOW) ? "500" : "0.035");
    };
  }

  /** Returns the roughness, if one was given. */
  public Optional<Double> roughness() {
    return Optional.of(number(ROUGHNESS)).filter(value -> !value.isNaN());
  }

  /** Returns it, or a usual one to start a search from. */
  public double startingRoughness() {
    return roughness().orElse(USUAL_ROUGHNESS);
  }

  /**
   * Returns the channel.
   *
   * @throws BadInputException if it is unfinished or unsound
   */
  public ChannelData data() {
    require(LENGTH, "12km");
    require(SLOPE, "0.0005");
    boolean surveyed = !points.isEmpty();
    if (!surveyed && !(number(SIDE_SLOPE) > 0)) {
      require(WIDTH, "50m");
    }
    var data =
        new ChannelData(
            number(LENGTH),
            number(SLOPE),
            surveyed ? Double.NaN : orZero(WIDTH),
            surveyed ? Double.NaN : orZero(SIDE_SLOPE),
            surveyed ? survey() : null,
            number(REFERENCE_FLOW),
            number(INNER_STEP),
            Quantities.isUs(get(LENGTH)));
    data.channel(startingRoughness());
    return data;
  }

  /** Returns another channel with any reference flow and inner step that are given here. */
  public ChannelData over(ChannelData other) {
    return other.with(
        entries.containsKey(REFERENCE_FLOW) ? number(REFERENCE_FLOW) : other.referenceFlow(),
        entries.containsKey(INNER_STEP) ? number(INNER_STEP) : other.innerStepHours());
  }

  /** Refuses a channel that lacks an entry. */
  public void require(String name, String example) {
    if (!entries.containsKey(name)) {
      throw new BadInputException(
          "The channel has no %s. Give it, as in %1$s=%s.".formatted(name, example));
    }
  }

  private double orZero(String name) {
    return entries.containsKey(name) ? number(name) : 0;
  }

  private Survey survey() {
    if (entries.containsKey(LEFT_ROUGHNESS) || entries.containsKey(RIGHT_ROUGHNESS)) {
      require(ROUGHNESS, "0.035");
      require(LEFT_BANK, "40m");
      require(RIGHT_BANK, "90m");
    }
    return new Survey(
        points,
        number(LEFT_BANK),
        number(RIGHT_BANK),
        ratio(LEFT_ROUGHNESS),
        ratio(RIGHT_ROUGHNESS));
  }

  private double ratio(String name) {
    return entries.containsKey(name) ? number(name) / number(ROUGHNESS) : 1;
  }
}
