/** Damaged inputs for the project's own parsers. */
@NullMarked
package org.cutlab.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
