package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.Channel;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.series.Standing;

/** Decides which series of a file are the inflow and the outflow of each of its floods. */
public final class Pairing {

  private final String file;
  private final List<Channel> channels;
  private final List<Channel> chosen;

  /** Starts from every series of a file, which is named in messages. */
  public Pairing(String file, List<Channel> channels) {
    this(file, channels, List.of());
  }

  private Pairing(String file, List<Channel> channels, List<Channel> chosen) {
    this.file = file;
    this.channels = channels;
    this.chosen = chosen;
  }

  /**
   * Gives a role to the series that the user named, and takes it from all others.
   *
   * @throws BadInputException if no series has that name
   */
  public Pairing choose(Role role, String name) {
    List<Channel> named = named(role, name);
    List<Channel> all = new ArrayList<>();
    List<Channel> picked = new ArrayList<>(chosen);
    for (Channel channel : channels) {
      if (named.contains(channel) && isBestOf(channel, named)) {
        Channel cast = channel.as(role, Standing.OBSERVED);
        picked.add(cast);
        all.add(cast);
      } else {
        all.add(channel.role() == role ? channel.as(Role.UNKNOWN, Standing.NO_FLOW) : channel);
      }
    }
    return new Pairing(file, all, picked);
  }

  private List<Channel> named(Role role, String name) {
    List<Channel> exact =
        channels.stream().filter(channel -> channel.describe().equals(name)).toList();
    List<Channel> named = exact.isEmpty() ? Names.matching(name, channels, Channel::label) : exact;
    if (named.isEmpty()) {
      throw new BadInputException(
          "%s has no column or gauge '%s'. Give --%s one of: %s."
              .formatted(file, name, role.word(), Names.listOf(channels)));
    }
    if (chosen.containsAll(named)) {
      throw new BadInputException(
          "%s: --inflow and --outflow both name %s. Choose two different series."
              .formatted(file, Names.listOf(named)));
    }
    return named.stream().filter(channel -> !chosen.contains(channel)).toList();
  }

  /** A gauge's id names its stage as well as its flow. */
  private static boolean isBestOf(Channel channel, List<Channel> named) {
    return named.stream()
        .noneMatch(
            c -> c.origin().equals(channel.origin()) && c.standing().isAbove(channel.standing()));
  }

  /**
   * Returns the floods: at least one.
   *
   * @throws Undecided if the file does not show them
   */
  public List<Pair> floods() {
    List<Verdict> verdicts = verdicts();
    List<Verdict> wanted = verdicts.stream().filter(this::holdsEveryChoice).toList();
    List<Verdict> best = mostTelling(wanted);
    if (best.isEmpty() || best.get(0).kind() != Verdict.Kind.NAMED_PAIR) {
      List<Pair> across = acrossTables(verdicts);
      if (!across.isEmpty()) {
        return across;
      }
    }
    if (best.isEmpty() || best.get(0).pairs().isEmpty()) {
      throw undecided(best);
    }
    return best.stream().flatMap(verdict -> verdict.pairs().stream()).toList();
  }

  /**
   * Returns the one series of a file that stands for one gauge.
   *
   * @throws Undecided if there is none, or more than one
   */
  public Channel gauge(Role role) {
    List<Channel> weighty = weighty();
    List<Channel> found = Verdict.likeliest(weighty, role, Standing.OBSERVED);
    if (found.isEmpty()) {
      found = Verdict.likeliest(weighty, Role.UNKNOWN, Standing.FLOW);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new Undecided(
        "%s does not show which series is the %s. Give --%2$s one of: %s."
            .formatted(file, role.word(), Names.listOf(found.isEmpty() ? channels : found)));
  }

  /** Returns the flows of other tables that may well be floods too, but were not read as such. */
  public List<Channel> leftOut(List<Pair> floods) {
    Set<Origin> used =
        floods.stream().flatMap(Pair::channels).map(Channel::origin).collect(Collectors.toSet());
    return verdicts().stream()
        .filter(verdict -> chosen.isEmpty())
        .flatMap(verdict -> verdict.channels().stream())
        .filter(channel -> !used.contains(channel.origin()) && !channel.origin().time().isEmpty())
        .filter(channel -> channel.standing().isAbove(Standing.DERIVED))
        .toList();
  }

  private List<Verdict> verdicts() {
    return weighty().stream()
        .collect(Collectors.groupingBy(Channel::origin, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Verdict::on)
        .toList();
  }

  /** Leaves out the lists of parameters and totals that stand around the real tables. */
  private List<Channel> weighty() {
    List<Channel> timedOrNamed =
        tablesWith(c -> !c.origin().time().isEmpty() || c.role() != Role.UNKNOWN, channels);
    return tablesWith(channel -> channel.rows() >= Channel.FEWEST_ROWS, timedOrNamed);
  }

  /** Keeps the tables in which a series is chosen or passes a test, or all if there are none. */
  private List<Channel> tablesWith(Predicate<Channel> test, List<Channel> all) {
    Set<Origin> passed =
        all.stream()
            .filter(test.or(chosen::contains))
            .map(Channel::origin)
            .collect(Collectors.toSet());
    return passed.isEmpty() ? all : all.stream().filter(c -> passed.contains(c.origin())).toList();
  }

  /** Rivals are only for one role, so their table may hold the series chosen for the other. */
  private boolean holdsEveryChoice(Verdict verdict) {
    Predicate<Channel> held =
        verdict.kind() == Verdict.Kind.RIVALS
            ? channel -> channel.origin().equals(verdict.channels().get(0).origin())
            : verdict.channels()::contains;
    return roles(chosen.stream().filter(held)).equals(roles(chosen.stream()));
  }

  private static Set<Role> roles(Stream<Channel> channels) {
    return channels.map(Channel::role).collect(Collectors.toSet());
  }

  private static List<Verdict> mostTelling(List<Verdict> verdicts) {
    Optional<Verdict.Kind> kind =
        verdicts.stream().map(Verdict::kind).min(Comparator.naturalOrder());
    return verdicts.stream().filter(verdict -> kind.orElseThrow() == verdict.kind()).toList();
  }

  /** Pairs gauges that each have a table or a sheet of their own. */
  private List<Pair> acrossTables(List<Verdict> verdicts) {
    List<Channel> inflows = alone(verdicts, Role.INFLOW, Verdict.Kind.INFLOW_ALONE);
    List<Channel> outflows = alone(verdicts, Role.OUTFLOW, Verdict.Kind.OUTFLOW_ALONE);
    List<Channel> others = alone(verdicts, Role.UNKNOWN, Verdict.Kind.ONE_FLOW);
    if (others.size() == 1 && others.get(0).standing().isAbove(Standing.UNKNOWN)) {
      inflows = inflows.isEmpty() ? others : inflows;
      outflows = outflows.isEmpty() ? others : outflows;
    }
    boolean match = inflows.size() == outflows.size() && !inflows.equals(outflows);
    return match ? Verdict.zip(inflows, outflows) : List.of();
  }

  private List<Channel> alone(List<Verdict> verdicts, Role role, Verdict.Kind kind) {
    List<Channel> named = chosen.stream().filter(channel -> channel.role() == role).toList();
    return named.isEmpty()
        ? verdicts.stream().filter(v -> v.kind() == kind).map(v -> v.channels().get(0)).toList()
        : named;
  }

  private Undecided undecided(List<Verdict> best) {
    List<Channel> concerned = best.isEmpty() ? chosen : best.get(0).channels();
    String names = Names.listOf(concerned);
    return new Undecided(
        switch (best.isEmpty() ? Verdict.Kind.NAMELESS : best.get(0).kind()) {
          case RIVALS ->
              "%s has several series that may be the %s: %s. Choose one with --%2$s."
                  .formatted(file, concerned.get(0).role().word(), names);
          case OUTFLOW_ALONE ->
              "%s has an outflow, %s, but no inflow with values. Give --inflow one of: %s."
                  .formatted(file, names, Names.listOf(channels));
          case NOTHING ->
              ("%s has no series of flows: it holds %s. If one of them is a flow after all, name it"
                      + " with --inflow.")
                  .formatted(file, Names.listOf(channels));
          default ->
              ("%s does not show which series is the inflow and which the outflow. Name them with"
                      + " --inflow and --outflow, from: %s.")
                  .formatted(file, names);
        });
  }
}
