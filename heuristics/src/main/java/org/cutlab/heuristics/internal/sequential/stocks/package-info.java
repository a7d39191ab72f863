/** Step 3 of the sequential heuristic: levels are given stocks and lengths. */
@NullMarked
package org.cutlab.heuristics.internal.sequential.stocks;

import org.jspecify.annotations.NullMarked;
