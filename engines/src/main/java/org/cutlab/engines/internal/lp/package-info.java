/** Linear programs that are solved again and again, on a thin adapter. */
@NullMarked
package org.cutlab.engines.internal.lp;

import org.jspecify.annotations.NullMarked;
