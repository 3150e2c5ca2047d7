package org.thalweg.muskingum.channel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.StorageLaw;

/**
 * The storage of a channel. In a {@link org.thalweg.muskingum.Model} it stands where a storage law
 * does: the roughness then takes the place of K, and the subreaches are its cells.
 *
 * @param channel whose roughness and width are only where a search begins
 * @param flowUnit the size of the flows' unit, in m³/s
 * @param referenceFlow at which {@code cunge} takes K and x, in that unit
 * @param innerStepHours longer steps are split evenly; infinite for none
 * @param fitsWidth whether a trapezoid's width is a parameter
 */
public record ChannelLaw(
    Form form,
    Channel channel,
    double flowUnit,
    double referenceFlow,
    double innerStepHours,
    boolean fitsWidth)
    implements StorageLaw {
  /** The name of the first parameter. */
  public static final String ROUGHNESS = "roughness";

  /** The name of the second, in metres. */
  public static final String WIDTH = "width";

  private static final int MOST_INNER_STEPS = 1000;

  /** How K and x follow the flow. */
  public enum Form {
    /** Cunge (1969): constant, at the reference flow. */
    CUNGE("Cunge, constant", "Muskingum-Cunge, with K and x from the channel at one flow"),
    /** Todini (2007): at the flow of each step, in a form that conserves mass. */
    MCT("Cunge-Todini", "Muskingum-Cunge, with K and x that follow the flow");

    private final String title;
    private final String description;

    Form(String title, String description) {
      this.title = title;
      this.description = description;
    }

    /** Returns the name that users type. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
      return title;
    }

    public String description() {
      return description;
    }

    /** Returns the form with this id, if it is one. */
    public static Optional<Form> of(String id) {
      return Stream.of(values()).filter(form -> form.id().equalsIgnoreCase(id)).findFirst();
    }
  }

  /** Refuses settings that do not suit the channel. */
  public ChannelLaw {
    if (form == Form.CUNGE && !(referenceFlow > 0 && Double.isFinite(referenceFlow))) {
      throw new BadInputException(
          "The reference flow is "
              + referenceFlow
              + ". Give one above 0, about midway up the flood.");
    }
    if (!(innerStepHours > 0)) {
      throw new BadInputException("The inner step is " + innerStepHours + " h. Give one above 0.");
    }
    if (fitsWidth && !(channel.section() instanceof Trapezoid shape && shape.width() > 0)) {
      throw new BadInputException(
          "Only the bed of a rectangle or a trapezoid has a width to fit. Give one above 0 to start from.");
    }
  }

  @Override
  public String id() {
    return form.id();
  }

  @Override
  public String name() {
    return form.title();
  }

  @Override
  public String description() {
    return form.description();
  }

  /** Returns the first parameter. Its bounds are wider than any channel needs, to show a misfit. */
  public Parameter roughness() {
    return new Parameter(ROUGHNESS, "Manning's n", new Bounds(0.002, 2), channel.roughness());
  }

  @Override
  public List<Parameter> parameters() {
    return fitsWidth
        ? List.of(
            new Parameter(
                WIDTH, "width of the bed", new Bounds(width() / 30, width() * 30), width()))
        : List.of();
  }

  private double width() {
    return ((Trapezoid) channel.section()).width();
  }

  /** A channel's storage depends on the length of its cells, so it is no K·f(J, O). */
  @Override
  public double storage(double inflow, double outflow, double[] values, double[] partials) {
    throw new BadInputException(
        "The "
            + id()
            + " model has no storage law to balance. Choose an objective on the outflow.");
  }

  /** Returns the channel with a reach's values: the roughness, then any width. */
  public Channel channelAt(double[] values) {
    return new Channel(
        channel.lengthMetres(),
        channel.slope(),
        values[0],
        fitsWidth && channel.section() instanceof Trapezoid shape
            ? new Trapezoid(values[1], shape.sideSlope())
            : channel.section());
  }

  /** Returns the flow, in m³/s, whose K and x hold when the river carries this one. */
  public double governingFlow(double flow) {
    return flowUnit * (form == Form.CUNGE ? referenceFlow : flow);
  }

  /** Returns the factor by which a reach's values enlarge the section. */
  double enlargement(double[] values) {
    return fitsWidth ? values[1] / width() : 1;
  }

  /** Returns how many inner steps a step of the record takes. */
  public int innerSteps(double stepHours) {
    return (int)
        Math.max(1, Math.min(MOST_INNER_STEPS, Math.ceil(stepHours / innerStepHours - 1e-6)));
  }

  public ChannelLaw withInnerStep(double hours) {
    return new ChannelLaw(form, channel, flowUnit, referenceFlow, hours, fitsWidth);
  }

  /** Returns the law of another channel, whose width is not fitted. */
  public ChannelLaw withChannel(Channel other) {
    return new ChannelLaw(form, other, flowUnit, referenceFlow, innerStepHours, false);
  }
}
