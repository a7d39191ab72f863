/** Optional intervals, cumulative functions and state functions for Choco, and the model and search built on them. */
@NullMarked
package org.cutlab.models.internal.cpsr.choco;

import org.jspecify.annotations.NullMarked;
