package org.example.variations;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.engines.Engine;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.testkit.RuleCheck;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.Test;

class VariationsTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return List.of("cp-sr-enough", "mip-co-three", "cp-co-fullest");
    }

    @Override
    protected double seconds() {
        return 0.3;
    }

    @Test
    void aStockHoldsThreeOrdersAndNotFour() {
        List<Order> orders = IntStream.range(0, 4)
                .mapToObj(i -> Order.fixed("o" + i, 1, 5, 1))
                .toList();
        Instance instance = new Instance("four", orders, List.of(new Stock("s", 4, 5, 0, 1)), 4, Weights.DEFAULT);
        RuleCheck.of(Engine.SCIP, model -> CountingMip.formulation().declare(model, instance), ThreeOrdersPerStock.RULE)
                .accepts(v -> v.values(oneLevel(Map.of(0, 1, 1, 1, 2, 1))))
                .refuses(v -> v.values(oneLevel(Map.of(0, 1, 1, 1, 2, 1, 3, 1))));
    }

    private static Plan oneLevel(Map<Integer, Integer> items) {
        return new Plan(List.of(new Cut(0, List.of(new Level(5, items)))));
    }
}
