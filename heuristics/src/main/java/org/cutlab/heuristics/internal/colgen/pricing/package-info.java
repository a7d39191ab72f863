/** The two knapsacks that find the most profitable way to cut a stock. */
@NullMarked
package org.cutlab.heuristics.internal.colgen.pricing;

import org.jspecify.annotations.NullMarked;
