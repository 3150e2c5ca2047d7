package org.thalweg.workbench;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engine.core.Extension;

/**
 * The editor for one kind of study. Its id is that of the {@link org.thalweg.studies.StudyKind};
 * its name and description appear under File &gt; New and on the welcome page.
 *
 * @param <S> what that kind of study holds
 */
public interface EditorKind<S> extends Extension {
  /** Returns a new study, with defaults from which a user can start. */
  S blank();

  /**
   * Builds an editor's widgets.
   *
   * @param parent is filled by its one child
   */
  Editor create(Composite parent, Session<S> session);

  /** Returns whether a file that is no study should go to {@link Editor#importFile}. */
  default boolean imports(Path file) {
    return false;
  }

  /**
   * Returns the page of the manual that F1 opens for this editor: the name of a file in the
   * product's {@code docs} folder, with a heading's anchor if need be, as in {@code
   * "pareto.md#the-editor"}.
   */
  default String manualPage() {
    return "workbench.md";
  }
}
