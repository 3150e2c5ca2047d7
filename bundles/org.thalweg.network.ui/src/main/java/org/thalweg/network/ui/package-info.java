/** The editor of a river network. */
@NullMarked
package org.thalweg.network.ui;

import org.jspecify.annotations.NullMarked;
