/** The linear master program, its column generation and its Lagrangian bound. */
@NullMarked
package org.cutlab.heuristics.internal.colgen.master;

import org.jspecify.annotations.NullMarked;
