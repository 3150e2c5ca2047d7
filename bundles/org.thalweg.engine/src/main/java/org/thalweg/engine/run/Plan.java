package org.thalweg.engine.run;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.Verification;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.QuasiNewton;
import org.thalweg.engine.method.Steering;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.engine.setting.Settings;

/** Everything about a run but the function and the start. */
public record Plan(
    Method method,
    LineSearch search,
    Settings settings,
    StopRule stop,
    Hooks hooks,
    @Nullable Bounds bounds,
    @Nullable Verification verification) {
  public Steering steering() {
    return method.steering(settings);
  }

  public @Nullable Preconditioner preconditioner() {
    return hooks.preconditioner();
  }

  /** Returns the verification that was asked for, or else the one that suits the method. */
  public Verification verificationInForce() {
    if (verification != null) {
      return verification;
    }
    if (preconditioner() != null) {
      return Verification.NEVER;
    }
    return steering() instanceof QuasiNewton.Conjugate
        ? Verification.WHEN_IN_DOUBT
        : Verification.WHEN_STALLED;
  }

  public Plan with(LineSearch newSearch, Settings newSettings) {
    return new Plan(method, newSearch, newSettings, stop, hooks, bounds, verification);
  }

  public Plan with(StopRule newStop) {
    return new Plan(method, search, settings, newStop, hooks, bounds, verification);
  }

  public Plan with(Bounds newBounds) {
    return new Plan(method, search, settings, stop, hooks, newBounds, verification);
  }

  public Plan with(Verification newVerification) {
    return new Plan(method, search, settings, stop, hooks, bounds, newVerification);
  }

  public Plan with(Hooks newHooks) {
    return new Plan(method, search, settings, stop, newHooks, bounds, verification);
  }
}
