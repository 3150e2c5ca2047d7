/** A network's result as a summary, JSON, a workbook and plots. */
@NullMarked
package org.thalweg.network.app.report;

import org.jspecify.annotations.NullMarked;
