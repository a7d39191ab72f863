package org.cutlab.heuristics.internal.sequential.step;

import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Listener;
import org.cutlab.models.internal.grid.Grid;

/** What every step of one run is given. Steps tell the listener the sizes of their models, and nothing else. */
public record Context(Instance instance, Grid grid, Effort effort, Listener<Plan> listener) {}
