/** Step 1 of the sequential heuristic: groups of orders that may share a level. */
@NullMarked
package org.cutlab.heuristics.internal.sequential.groups;

import org.jspecify.annotations.NullMarked;
