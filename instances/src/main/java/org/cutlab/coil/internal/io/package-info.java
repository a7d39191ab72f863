/** The coil problem's file formats. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.coil.internal.io;

import org.jspecify.annotations.NullMarked;
