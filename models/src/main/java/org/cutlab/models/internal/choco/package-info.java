/** What the Choco models share. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.models.internal.choco;

import org.jspecify.annotations.NullMarked;
