package org.thalweg.engine.search;

/** A search that narrows a {@link Bracket} until a trial meets the conditions of a subclass. */
abstract class BracketingSearch implements StepFinder {
  static final int MAX_TRIALS = 60;

  enum Length {
    TOO_SHORT,
    ACCEPTABLE,
    TOO_LONG
  }

  final Bracket bracket = new Bracket();
  private final Trial trial = new Trial();
  private final FirstTrial first;

  BracketingSearch(FirstTrial first) {
    this.first = first;
  }

  /** Judges a finite trial. */
  abstract Length classify(Line line, Trial trial);

  @Override
  public double find(Line line) {
    bracket.open(line);
    double step = first.on(line);
    for (int count = 0; count < MAX_TRIALS && bracket.contains(step); count++) {
      trial.evaluate(line, step);
      switch (trial.finite() ? classify(line, trial) : Length.TOO_LONG) {
        case TOO_SHORT -> bracket.tooShort(trial);
        case TOO_LONG -> bracket.tooLong(trial);
        case ACCEPTABLE -> {
          first.accepted(line, step);
          return step;
        }
      }
      step = bracket.next();
    }
    return Double.NaN;
  }
}
