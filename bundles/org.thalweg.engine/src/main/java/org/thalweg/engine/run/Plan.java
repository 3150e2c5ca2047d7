package org.thalweg.engine.run;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.method.Method;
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
    @Nullable Bounds bounds) {
  public Steering steering() {
    return method.steering(settings);
  }

  public @Nullable Preconditioner preconditioner() {
    return hooks.preconditioner();
  }

  public Plan with(LineSearch newSearch, Settings newSettings) {
    return new Plan(method, newSearch, newSettings, stop, hooks, bounds);
  }

  public Plan with(StopRule newStop) {
    return new Plan(method, search, settings, newStop, hooks, bounds);
  }

  public Plan with(Bounds newBounds) {
    return new Plan(method, search, settings, stop, hooks, newBounds);
  }

  public Plan with(Hooks newHooks) {
    return new Plan(method, search, settings, stop, newHooks, bounds);
  }
}
