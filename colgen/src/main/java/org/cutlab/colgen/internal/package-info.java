/** The column-generation solver: it shares its effort between a bound and plans. */
@NullMarked
package org.cutlab.colgen.internal;

import org.jspecify.annotations.NullMarked;
