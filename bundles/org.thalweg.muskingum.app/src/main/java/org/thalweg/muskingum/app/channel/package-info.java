/** A channel as the user describes it, as it is saved, and as it is reported. */
@NullMarked
package org.thalweg.muskingum.app.channel;

import org.jspecify.annotations.NullMarked;
