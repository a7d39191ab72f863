/** The contract suite for coil solvers, and instances with independently known optima. */
@NullMarked
package org.cutlab.testkit;

import org.jspecify.annotations.NullMarked;
