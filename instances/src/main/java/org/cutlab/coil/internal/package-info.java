/** The coil problem's checker, bounds and generator. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.coil.internal;

import org.jspecify.annotations.NullMarked;
