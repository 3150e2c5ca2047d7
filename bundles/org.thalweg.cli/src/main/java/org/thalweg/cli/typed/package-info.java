/** Values and ranges by name, as they are typed after an option or into a field. */
@NullMarked
package org.thalweg.cli.typed;

import org.jspecify.annotations.NullMarked;
