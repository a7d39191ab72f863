/** What the steps of the sequential heuristic share. */
@NullMarked
package org.cutlab.heuristics.internal.sequential.step;

import org.jspecify.annotations.NullMarked;
