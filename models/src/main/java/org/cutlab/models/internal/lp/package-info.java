/** Linear programs that are solved again and again, on a thin adapter. */
@NullMarked
package org.cutlab.models.internal.lp;

import org.jspecify.annotations.NullMarked;
