/** The first-fit heuristic of Luo (2022). */
@NullMarked
package org.cutlab.heuristics.internal.firstfit;

import org.jspecify.annotations.NullMarked;
