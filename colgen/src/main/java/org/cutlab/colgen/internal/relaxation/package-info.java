/** The linear master program, its column generation and its Lagrangian bound. */
@NullMarked
package org.cutlab.colgen.internal.relaxation;

import org.jspecify.annotations.NullMarked;
