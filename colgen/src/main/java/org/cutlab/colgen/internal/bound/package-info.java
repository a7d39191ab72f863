/** Branching and decomposition, which raise the bound above the root's. */
@NullMarked
package org.cutlab.colgen.internal.bound;

import org.jspecify.annotations.NullMarked;
