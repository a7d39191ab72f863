/** Dives, neighbourhood search and recombination, which find plans. */
@NullMarked
package org.cutlab.heuristics.internal.colgen.search;

import org.jspecify.annotations.NullMarked;
