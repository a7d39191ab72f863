/** Packing precast concrete parts: its instances, its plans, and the interface of its solvers. */
@NullMarked
package org.cutlab.precast;

import org.jspecify.annotations.NullMarked;
