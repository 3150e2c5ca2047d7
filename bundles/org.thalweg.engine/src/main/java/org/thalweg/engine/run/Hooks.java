package org.thalweg.engine.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Iterate;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.core.Progress;

/** The caller's own code that a run calls, besides the function. */
public record Hooks(
    @Nullable Preconditioner preconditioner,
    @Nullable Consumer<Iterate> observer,
    Progress progress) {
  public static final Hooks NONE = new Hooks(null, null, Progress.NONE);
}
