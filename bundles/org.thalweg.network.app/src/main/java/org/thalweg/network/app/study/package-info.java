/** A network, its flows and its fit as a study. */
@NullMarked
package org.thalweg.network.app.study;

import org.jspecify.annotations.NullMarked;
