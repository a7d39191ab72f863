/** Tables as people save them, for any problem. Not for other programs: anything here may change. */
@NullMarked
package org.cutlab.io.internal.table;

import org.jspecify.annotations.NullMarked;
