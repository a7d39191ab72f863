/** What the linear and mixed-integer programs share. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.models.internal.mip;

import org.jspecify.annotations.NullMarked;
