/** The two knapsacks that find the most profitable way to cut a stock. */
@NullMarked
package org.cutlab.colgen.internal.relaxation.pricing;

import org.jspecify.annotations.NullMarked;
