/** The numbered stocks and levels that the integer models index their variables by. */
@NullMarked
package org.cutlab.models.internal.slots;

import org.jspecify.annotations.NullMarked;
