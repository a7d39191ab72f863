/** What the CP-SAT models share. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.models.internal.cpsat;

import org.jspecify.annotations.NullMarked;
