/** The modelling layer on CP-SAT. */
@NullMarked
package org.cutlab.engines.internal.cpsat;

import org.jspecify.annotations.NullMarked;
