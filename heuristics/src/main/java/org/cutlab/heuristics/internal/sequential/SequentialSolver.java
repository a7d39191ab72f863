package org.cutlab.heuristics.internal.sequential;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.heuristics.internal.sequential.groups.Conflicts;
import org.cutlab.heuristics.internal.sequential.groups.Grouper;
import org.cutlab.heuristics.internal.sequential.groups.Groupers;
import org.cutlab.heuristics.internal.sequential.groups.Grouping;
import org.cutlab.heuristics.internal.sequential.levels.LevelMakers;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Effort;
import org.cutlab.heuristics.internal.sequential.stocks.StockAssigners;
import org.cutlab.models.Grid;

/**
 * The sequential heuristic of Luo (2022), algorithm 1 and sections 5.4 and 6.4. Each round groups the orders, packs each
 * group into levels and assigns the levels to stocks. The number of groups rises from Hoffman's bound, or with due dates falls
 * from the number of orders.
 */
public final class SequentialSolver implements CoilSolver {
    private static final Parameter<Groupers> GROUPS =
            Parameter.choice("groups", Groupers.CP, "step 1, which groups the orders");
    private static final Parameter<LevelMakers> LEVELS =
            Parameter.choice("levels", LevelMakers.MIP, "step 2, which packs each group into levels");
    private static final Parameter<StockAssigners> STOCKS =
            Parameter.choice("stocks", StockAssigners.SIMPLE, "step 3, which assigns the levels to stocks");
    private static final Parameter<Boolean> GREEDY =
            Parameter.flag("greedy", true, "start steps 2 and 3 from greedy solutions, which the thesis does not");
    private static final Parameter<Double> GAP = Parameter.decimal(
            "gap", 1, 0, 100, "a step ends within this gap, in percent of its demand priced as stock");
    private static final Parameter<Integer> STALL = Parameter.integer(
            "stall", 50, 0, 1_000_000_000, "a step ends after so many nodes without progress; 0 for never");
    private static final Parameter<Integer> LARGEST = Parameter.integer(
            "largest",
            200_000,
            0,
            2_000_000_000,
            "a step with a start keeps it if its model would have more variables");
    private static final Parameter<Integer> PART = Parameter.integer(
            "part",
            2000,
            0,
            1_000_000_000,
            "a step without a start first solves a part of its model with about so many variables; 0 for never");
    private static final double GROUPING_SHARE = 0.1;

    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public String description() {
        return "Groups the orders, packs levels, then assigns them to stocks (S_CP and S_CC of Luo 2022, by default with greedy starts added)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GROUPS, LEVELS, STOCKS, GREEDY, GAP, STALL, LARGEST, PART, Grid.PRECISION);
    }

    @Override
    public Set<String> knownFields() {
        return ACCESSOR_FIELDS;
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Effort effort = new Effort(
                parameters.get(GAP) / 100, parameters.get(STALL), parameters.get(LARGEST), parameters.get(PART));
        Context context = new Context(instance, Grid.of(instance, parameters), effort, listener);
        Conflicts conflicts = new Conflicts(instance);
        Grouper grouper = parameters.get(GROUPS).create(context, conflicts, budget.seed());
        Rounds rounds = new Rounds(
                context,
                parameters.get(LEVELS).create(),
                parameters.get(STOCKS).create(),
                parameters.get(GREEDY),
                budget);
        int orders = instance.orders().size();
        int change = conflicts.byDueDate() ? -1 : 1;
        for (int k = conflicts.byDueDate() ? orders : conflicts.hoffmanBound(); k >= 1 && k <= orders; k += change) {
            for (int round = 0; round < orders; round++) {
                budget.stopIfOver();
                int groups = k;
                Optional<Grouping> grouping = Rounds.within(
                        budget.slice(GROUPING_SHARE * budget.limitSeconds()), slice -> grouper.next(groups, slice));
                if (grouping.isEmpty()) {
                    break;
                }
                rounds.play(grouping.get());
            }
        }
        return Outcome.reported();
    }
}
