package org.thalweg.engine;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.Steering;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.engine.setting.Settings;

/** Everything about a run but the function and the start. */
record Plan(
    Method method,
    LineSearch search,
    Settings settings,
    StopRule stop,
    Hooks hooks,
    @Nullable Bounds bounds) {
  Steering steering() {
    return method.steering(settings);
  }

  @Nullable Preconditioner preconditioner() {
    return hooks.preconditioner();
  }

  Plan with(LineSearch newSearch, Settings newSettings) {
    return new Plan(method, newSearch, newSettings, stop, hooks, bounds);
  }

  Plan with(StopRule newStop) {
    return new Plan(method, search, settings, newStop, hooks, bounds);
  }

  Plan with(Bounds newBounds) {
    return new Plan(method, search, settings, stop, hooks, newBounds);
  }

  Plan with(Hooks newHooks) {
    return new Plan(method, search, settings, stop, newHooks, bounds);
  }
}
