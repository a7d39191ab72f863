/** Helpers that CutLab's modules share. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.core.internal;

import org.jspecify.annotations.NullMarked;
