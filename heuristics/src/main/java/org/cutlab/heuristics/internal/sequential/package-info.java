/** The sequential heuristic: its parameters and its loop over the three steps. */
@NullMarked
package org.cutlab.heuristics.internal.sequential;

import org.jspecify.annotations.NullMarked;
