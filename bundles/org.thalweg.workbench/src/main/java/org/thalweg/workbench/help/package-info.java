/** The manual in the window, read from the very Markdown files that ship in {@code docs}. */
@NullMarked
package org.thalweg.workbench.help;

import org.jspecify.annotations.NullMarked;
