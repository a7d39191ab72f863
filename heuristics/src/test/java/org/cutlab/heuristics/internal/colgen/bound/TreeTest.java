package org.cutlab.heuristics.internal.colgen.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cutlab.coil.Plan;
import org.cutlab.core.Listener;
import org.cutlab.heuristics.internal.colgen.Solved;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Objectives;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeTest {
    private static final Listener<Plan> DEAF = new Listener<>() {
        @Override
        public void plan(Plan plan) {}

        @Override
        public void bound(double bound) {}

        @Override
        public void gridBound(double bound) {}

        @Override
        public void model(long variables, long constraints) {}
    };

    static List<Solved> cases() {
        return Solved.all();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneLeafAlwaysHoldsTheOptimalPlanAndBoundsIt(Solved solved) {
        Tree tree = new Tree(
                Subproblem.whole(solved.shop()),
                List.of(),
                new Objectives(solved.shop()).ceiling(),
                false,
                solved.bench(),
                plan -> {});
        double bound = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < 500 && tree.grow(0); step++) {
            assertThat(tree.leaves().stream()
                            .filter(leaf -> leaf.limits.stream().allMatch(solved::meets)))
                    .singleElement()
                    .satisfies(leaf ->
                            assertThat(leaf.bound).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING));
            assertThat(tree.bound()).isGreaterThanOrEqualTo(bound);
            bound = tree.bound();
        }
        assertThat(tree.leaves().size() > 1 || bound > solved.optimum() - ReferenceCase.ROUNDING)
                .as("it branches, or its root closes the gap")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theTreeOverSingleStocksIsComplete(Solved solved) {
        Findings findings = new Findings(solved.shop(), DEAF);
        JointTree tree = JointTree.overSingleStocks(solved.bench(), findings).orElseThrow();
        while (tree.advance(1000)) {
            assertThat(findings.bound()).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
        }
        assertThat(findings.bound()).isCloseTo(solved.optimum(), within(ReferenceCase.ROUNDING));
        assertThat(findings.objective()).isCloseTo(solved.optimum(), within(ReferenceCase.ROUNDING));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aForestGrownAtSomePricesIsABoundAtAnyOthers(Solved solved) {
        Random random = new Random(3);
        Forest forest =
                new Forest(List.of(), solved.randomPrices(random), solved.bench(), new Findings(solved.shop(), DEAF));
        for (int move = 0; move < 20; move++) {
            forest.grow(2000);
            double share = Math.pow(random.nextDouble(), 4);
            forest.moveTo(
                    Arrays.stream(solved.randomPrices(random))
                            .map(price -> share * price)
                            .toArray(),
                    List.of());
            assertThat(forest.bound()).isFinite().isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
            assertThat(forest.settle(0)).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
        }
    }
}
