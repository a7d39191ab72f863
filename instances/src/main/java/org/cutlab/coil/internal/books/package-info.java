/** Synthetic order books of a slitting line, in millimetres. */
@NullMarked
package org.cutlab.coil.internal.books;

import org.jspecify.annotations.NullMarked;
