/** The steps that prove bounds, and the kinds of tree. */
@NullMarked
package org.cutlab.colgen.internal.bounds;

import org.jspecify.annotations.NullMarked;
