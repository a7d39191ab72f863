/** Pressing glued laminated beams: its instances, its plans, and the interface of its solvers. */
@NullMarked
package org.cutlab.glulam;

import org.jspecify.annotations.NullMarked;
