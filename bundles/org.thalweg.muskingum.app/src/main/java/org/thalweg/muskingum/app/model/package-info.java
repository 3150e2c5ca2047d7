/** A reach's model as users state it, and the floods that it routes, for every use case. */
@NullMarked
package org.thalweg.muskingum.app.model;

import org.jspecify.annotations.NullMarked;
