/** Step 2 of the sequential heuristic: a group's items are packed into levels. */
@NullMarked
package org.cutlab.heuristics.internal.sequential.levels;

import org.jspecify.annotations.NullMarked;
