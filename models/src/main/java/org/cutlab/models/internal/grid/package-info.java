/** The whole-number form of an instance that the CP models share. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.models.internal.grid;

import org.jspecify.annotations.NullMarked;
