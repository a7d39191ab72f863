/** JMH benchmarks, and the instances that test how the solvers scale. */
@NullMarked
package org.cutlab.benchmarks;

import org.jspecify.annotations.NullMarked;
