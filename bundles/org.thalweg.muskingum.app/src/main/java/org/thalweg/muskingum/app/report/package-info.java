/** The plots, sheets and sentences that the reports of routed floods share. */
@NullMarked
package org.thalweg.muskingum.app.report;

import org.jspecify.annotations.NullMarked;
