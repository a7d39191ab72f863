package org.cutlab.models.internal.cpsr;

import java.util.List;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.ExportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.models.internal.cpsr.choco.NeighbourhoodSearch;
import org.cutlab.models.internal.grid.Engine;
import org.cutlab.models.internal.grid.Grid;

/**
 * CP_SR of Luo (2022), sections 4.2.1, 5.2.1 and 6.2.1. The stocks lie end to end on one horizon, and each possible item is an
 * optional interval x_ip on it.
 *
 * <pre>
 * min  α Σ_k W_k L_k presence(c_k) + Σ_ip w_i size(x_ip) (T_i(start(x_ip)) − β)     (4.1a), (6.3)
 *      Σ_k pulse(c_k, W_k) − Σ_ip pulse(x_ip, w_i) ≥ 0                              (4.1b–c)
 *      Σ_ip pulse(x_ip, 1) ≤ η                                                      (4.1d–e)
 *      alwaysConstant(g, x_ip), aligned at both ends                                (4.1f)
 *      q_i^min ≤ w_i Σ_p size(x_ip) ≤ q_i^max                                       (4.1g–h)
 *      forbidExtent(x_ip, the gaps between stocks)                                  (4.1i)
 *      alwaysEqual(μ, x_ip, treatment of i), alwaysConstant(μ, c_k)                 (5.1)
 * </pre>
 */
public final class SingleResourceSolver implements CoilSolver, ExportingSolver<Instance, Plan> {
    @Override
    public String name() {
        return "cp-sr";
    }

    @Override
    public String description() {
        return "Single-resource CP model: items as intervals on one horizon (CP_SR of Luo 2022)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Engine.PARAMETER, Grid.PRECISION);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Grid grid = Grid.of(instance, parameters);
        if (grid.hasUnreachableOrder()) {
            return grid.infeasible();
        }
        Horizon horizon = Horizon.of(grid);
        double bound = switch (parameters.get(Engine.PARAMETER)) {
            case CHOCO -> NeighbourhoodSearch.minimise(horizon, budget, listener);
            case CPSAT -> new SatModel(horizon, budget).minimise(budget, listener);
        };
        if (bound == Double.POSITIVE_INFINITY) {
            return grid.infeasible();
        }
        grid.reportBound(listener, bound);
        return Outcome.reported();
    }

    @Override
    public byte[] export(Instance instance, Parameters parameters, String format) {
        if (parameters.get(Engine.PARAMETER) != Engine.CPSAT) {
            throw new InputException("a Choco model cannot be exported; use cp-sr:engine=cpsat");
        }
        return new SatModel(Horizon.of(Grid.of(instance, parameters)), Budget.ofSeconds(Double.MAX_VALUE))
                .export(format);
    }
}
