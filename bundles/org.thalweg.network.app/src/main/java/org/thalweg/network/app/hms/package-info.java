/** HEC-HMS basin files, read into a table and written back with fitted reaches. */
@NullMarked
package org.thalweg.network.app.hms;

import org.jspecify.annotations.NullMarked;
