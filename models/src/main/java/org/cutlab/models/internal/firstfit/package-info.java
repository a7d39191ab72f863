/** The first-fit placement, which is a solver and also the start of column generation. */
@NullMarked
package org.cutlab.models.internal.firstfit;

import org.jspecify.annotations.NullMarked;
