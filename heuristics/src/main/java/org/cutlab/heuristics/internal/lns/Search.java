package org.cutlab.heuristics.internal.lns;

import java.util.Optional;
import java.util.Random;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;

/** Makes a first plan, improves it step by step, and reports the better plans. */
final class Search {
    /** A report has the whole plan checked. So that this takes less time than the steps, a plan waits a step for so many of its levels. */
    private static final int LEVELS_PER_STEP = 500;

    private final Instance instance;
    private final InnerSolver solver;
    private final Cutter cutter;
    private final Budget budget;
    private final Listener<Plan> listener;
    private final Random random;
    private final Improvement improvement;

    Search(Instance instance, InnerSolver solver, Edits edits, Budget budget, Listener<Plan> listener) {
        this.instance = instance;
        this.solver = solver;
        this.budget = budget;
        this.listener = listener;
        this.random = new Random(budget.seed());
        this.cutter = new Cutter(solver, edits, random, budget);
        this.improvement = new Improvement(instance, cutter, random, budget, listener);
    }

    /** Without one, what the solver last said of a part may tell why. */
    private Optional<Plan> firstPlan() {
        Optional<Plan> plan = Optional.empty();
        try {
            plan = new FirstPlan(instance, cutter, improvement, random, budget).make();
            return plan;
        } finally {
            if (plan.isEmpty()) {
                solver.lastCaveat().ifPresent(reason -> listener.caveat("on a part: " + reason));
            }
        }
    }

    void run(Optional<Plan> start, long steps) {
        Optional<Plan> first = start.or(this::firstPlan);
        if (first.isEmpty()) {
            return;
        }
        listener.plan(first.get());
        Draft draft = Draft.of(instance, first.get());
        listener.statistic("firstObjective", draft.objective());
        listener.count("steps", 0);
        listener.count("improvingSteps", 0);
        if (steps == 0) {
            return;
        }
        int levels =
                first.get().cuts().stream().mapToInt(cut -> cut.levels().size()).sum();
        double reported = draft.objective();
        try {
            improvement.moveAll(draft);
            for (long step = 0; step < steps && !budget.isOver() && Improvement.canStep(draft); step++) {
                if (draft.objective() < reported && step % (1 + levels / LEVELS_PER_STEP) == 0) {
                    reported = draft.objective();
                    listener.plan(draft.plan());
                }
                double before = draft.objective();
                draft = improvement.step(draft, draft.layouts());
                listener.count("steps", 1);
                listener.count("improvingSteps", improvement.isGain(before - draft.objective()) ? 1 : 0);
            }
        } finally {
            listener.plan(draft.plan());
        }
    }
}
