/** Simulated annealing on OptaPlanner. The classes that it reaches by reflection are public. */
@NullMarked
package org.cutlab.heuristics.internal.optaplanner;

import org.jspecify.annotations.NullMarked;
