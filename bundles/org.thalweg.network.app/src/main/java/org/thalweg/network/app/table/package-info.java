/** The table that describes a network: its columns, its reader, and the graph that it spells. */
@NullMarked
package org.thalweg.network.app.table;

import org.jspecify.annotations.NullMarked;
