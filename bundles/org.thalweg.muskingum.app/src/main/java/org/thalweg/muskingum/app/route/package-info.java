/** The use case of routing with known parameters. */
@NullMarked
package org.thalweg.muskingum.app.route;

import org.jspecify.annotations.NullMarked;
