/** Pictures of coil plans. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.coil.internal.drawing;

import org.jspecify.annotations.NullMarked;
