package org.thalweg.gauges.series;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/**
 * What a heading or a label says.
 *
 * @param text as it was written, on one line
 * @param terms the meanings of its words
 * @param unit its unit of flow
 * @param timeUnit its unit of time
 * @param strangeWords those that are not in the vocabulary, such as names and numbers
 */
public record Heading(
    String text,
    Set<Term> terms,
    @Nullable FlowUnit unit,
    @Nullable TimeUnit timeUnit,
    List<String> strangeWords) {

  /** The heading of a column that has none. */
  public static final Heading NONE = new Heading("", Set.of(), null, null, List.of());

  /** A column's number, a dash, a unit of length, or the pattern of a date or a time. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)\\(\\d+\\)|\\[.*\\]|[(]?(-+|m|ft|mm|(°|deg ?)[cf]|mg/l|([dmyhs]{2,4}[-/.: ]?){2,})[)]?");

  /** Reads a heading. */
  public static Heading of(String written) {
    return HeadingParser.parse(written);
  }

  /** Returns whether any of these terms occurs. */
  public boolean has(Term... any) {
    for (Term term : any) {
      if (terms.contains(term)) {
        return true;
      }
    }
    return false;
  }

  /** Returns this heading with a meaning that its words do not show. */
  public Heading with(Term term) {
    Set<Term> more = EnumSet.of(term);
    more.addAll(terms);
    return new Heading(text, more, unit, timeUnit, strangeWords);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Returns whether every word is in the vocabulary. */
  public boolean isPlain() {
    return strangeWords.isEmpty();
  }

  /** Returns the end of the reach that the heading names, if it names one and not both. */
  public Role role() {
    if (has(Term.INFLOW, Term.OUTFLOW)) {
      return either(Term.INFLOW, Term.OUTFLOW);
    }
    boolean onlyNumbered = strangeWords.stream().allMatch(w -> Character.isDigit(w.charAt(0)));
    boolean ofTime = has(Term.TIME) || (has(Term.TIME_SIGN) && timeUnit != null);
    return onlyNumbered && !ofTime ? either(Term.INFLOW_SIGN, Term.OUTFLOW_SIGN) : Role.UNKNOWN;
  }

  private Role either(Term inflow, Term outflow) {
    return has(inflow) == has(outflow) ? Role.UNKNOWN : has(inflow) ? Role.INFLOW : Role.OUTFLOW;
  }

  /** Returns whether the heading gives a known unit of flow. */
  public boolean hasFlowUnit() {
    return unit != null && unit.isKnown();
  }

  /** Returns whether the heading speaks of a flow: by a word, a unit or an end of the reach. */
  public boolean namesFlow() {
    return has(Term.FLOW) || hasFlowUnit() || role() != Role.UNKNOWN;
  }

  /** Returns whether the heading speaks of time and not of a flow: "Date", "t (h)", "Minutes". */
  public boolean namesTime() {
    boolean bareUnit = isPlain() && (timeUnit != null || has(Term.YEAR, Term.MONTH));
    return !namesFlow()
        && (has(Term.TIME, Term.DATE) || bareUnit || (isPlain() && has(Term.TIME_SIGN)));
  }

  /**
   * Returns whether there is nothing but a unit or a column's number, such as "(m³/s)" or "(2)".
   */
  public boolean isUnitOnly() {
    boolean unitOfTime =
        isPlain() && timeUnit != null && !has(Term.TIME, Term.DATE) && !namesFlow();

    boolean unitOfFlow = unit != null && isPlain() && terms.isEmpty();
    return unitOfTime || unitOfFlow || REMARK.matcher(text).matches();
  }
}
