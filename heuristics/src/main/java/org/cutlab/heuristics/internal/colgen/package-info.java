/** The column-generation solver: it shares its effort between a bound and plans. */
@NullMarked
package org.cutlab.heuristics.internal.colgen;

import org.jspecify.annotations.NullMarked;
