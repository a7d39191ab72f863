package org.cutlab.heuristics.internal.sequential.step;

import java.util.List;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Listener;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.models.Grid;

/** What every step of one run is given. Steps tell the listener of their models' sizes and work, and never of plans or bounds. */
public record Context(Instance instance, Grid grid, Effort effort, Listener<Plan> listener, boolean optimises) {
    public Context(Instance instance, Grid grid, Effort effort, Listener<Plan> listener) {
        this(instance, grid, effort, listener, true);
    }

    /** Its searches leave out the objective, and so end at their first solution. */
    public Context forFeasibility() {
        return new Context(instance, grid, effort, listener, false);
    }

    /**
     * A step's search, which gives up as the effort says.
     *
     * @param scale the size of costs that its gap is measured against
     */
    public Minimisation minimise(Model model, Expression objective, double scale) {
        return model.minimise(optimises ? objective : Expression.sum(List.of()))
                .reportingTo(listener)
                .within(effort.gap() * scale)
                .stallingAfter(model.engine() == Engine.CHOCO ? effort.stallFails() : effort.stall());
    }
}
