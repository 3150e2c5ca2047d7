/** The search for a model's parameters and its number of subreaches. */
@NullMarked
package org.thalweg.muskingum.search;

import org.jspecify.annotations.NullMarked;
