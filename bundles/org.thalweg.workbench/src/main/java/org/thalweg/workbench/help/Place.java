package org.thalweg.workbench.help;

import java.nio.file.Path;

/**
 * Somewhere in the manual.
 *
 * @param anchor of a heading or of a table's row; empty for the top of the page
 */
public record Place(Path page, String anchor) {
  /** Returns where a link such as {@code models.md#schemes} leads from this place. */
  Place follow(String link) {
    String[] parts = (link + "#").split("#", -1);
    return new Place(
        parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize(), parts[1]);
  }
}
