/** Branching and decomposition, which raise the bound above the root's. */
@NullMarked
package org.cutlab.heuristics.internal.colgen.bound;

import org.jspecify.annotations.NullMarked;
