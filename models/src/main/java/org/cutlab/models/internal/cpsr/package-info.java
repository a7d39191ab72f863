/** The single-resource CP model of Luo (2022), on Choco and on CP-SAT. */
@NullMarked
package org.cutlab.models.internal.cpsr;

import org.jspecify.annotations.NullMarked;
