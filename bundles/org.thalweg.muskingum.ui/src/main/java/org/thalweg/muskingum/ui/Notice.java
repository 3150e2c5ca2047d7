package org.thalweg.muskingum.ui;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.workbench.widgets.Notices;

/**
 * Something to tell beside a result, in the window's words.
 *
 * @param remedy what one click applies; null if there is nothing
 */
record Notice(String text, boolean isProblem, @Nullable Remedy remedy) {
  static Notice of(String message) {
    return new Notice(Wording.of(message), true, null);
  }

  static Notice of(Warning warning) {
    return new Notice(
        Notices.textOf(warning.withMessage(Wording.of(warning.message()))),
        warning.isProblem(),
        warning.remedy().isEmpty() ? null : new Remedy(warning.remedy()));
  }
}
