/** Dives, neighbourhood search and recombination, which find plans. */
@NullMarked
package org.cutlab.colgen.internal.search;

import org.jspecify.annotations.NullMarked;
