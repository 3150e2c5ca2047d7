package org.thalweg.engine.evaluation;

/** The lowest of some trials on a line, kept as a step so that it ties up no vector. */
final class LowestTrial {
  double step = Double.NaN;
  double value;

  /** Forgets all trials. Only one below this value will count. */
  void clear(double ceiling) {
    step = Double.NaN;
    value = ceiling;
  }

  void offer(double trialStep, double trialValue) {
    if (trialValue < value) {
      step = trialStep;
      value = trialValue;
    }
  }
}
