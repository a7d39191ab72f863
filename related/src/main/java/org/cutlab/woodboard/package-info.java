/** Woodboard cutting: its instances, its plans, and the interface of its solvers. */
@NullMarked
package org.cutlab.woodboard;

import org.jspecify.annotations.NullMarked;
