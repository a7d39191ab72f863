package org.cutlab.engines.internal.choco;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A restart's first branches: a few terms of the objective must do better than in the last solution, as by doing without some resource. */
final class Aim {
    private record Term(IntVar variable, boolean lower, int value) {
        /** Whether both its value and a better one are still possible. */
        boolean isOpen() {
            return lower
                    ? variable.getLB() < value && value <= variable.getUB()
                    : variable.getLB() <= value && value < variable.getUB();
        }
    }

    private final Map<IntVar, Double> costs;
    private final Map<IntVar, Integer> ideals = new HashMap<>();
    private List<Term> improvable = List.of();
    private final Deque<Term> chosen = new ArrayDeque<>();

    Aim(Map<IntVar, Double> costs) {
        this.costs = costs;
        costs.forEach((term, cost) -> ideals.put(term, cost > 0 ? term.getLB() : term.getUB()));
    }

    /** Notes the terms' values in a solution. */
    void onSolution() {
        improvable = costs.entrySet().stream()
                .filter(term ->
                        !Objects.equals(ideals.get(term.getKey()), term.getKey().getLB()))
                .map(term -> new Term(
                        term.getKey(), term.getValue() > 0, term.getKey().getLB()))
                .toList();
    }

    void draw(int count, Random random) {
        chosen.clear();
        if (!improvable.isEmpty()) {
            random.ints(count, 0, improvable.size()).forEach(n -> chosen.add(improvable.get(n)));
        }
    }

    /** The next branch of the last draw. */
    @Nullable
    Decision<IntVar> take() {
        Term term = chosen.poll();
        while (term != null && !term.isOpen()) {
            term = chosen.poll();
        }
        if (term == null) {
            return null;
        }
        DecisionPath path = term.variable().getModel().getSolver().getDecisionPath();
        return term.lower()
                ? path.makeIntDecision(term.variable(), DecisionOperatorFactory.makeIntSplit(), term.value() - 1)
                : path.makeIntDecision(
                        term.variable(), DecisionOperatorFactory.makeIntReverseSplit(), term.value() + 1);
    }
}
