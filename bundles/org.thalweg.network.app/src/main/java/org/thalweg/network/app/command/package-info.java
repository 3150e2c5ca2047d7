/** The commands route-network and calibrate-network. */
@NullMarked
package org.thalweg.network.app.command;

import org.jspecify.annotations.NullMarked;
