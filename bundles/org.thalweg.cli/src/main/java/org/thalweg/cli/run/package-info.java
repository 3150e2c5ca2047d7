/** The command that repeats a study with no display. */
@NullMarked
package org.thalweg.cli.run;

import org.jspecify.annotations.NullMarked;
