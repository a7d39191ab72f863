package org.cutlab.colgen.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cutlab.colgen.internal.Solved;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeTest {

    static List<Solved> cases() {
        return Solved.all();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneLeafAlwaysHoldsTheOptimalPlanAndBoundsIt(Solved solved) {
        Tree tree = new JointTree(List.of(), solved.context(), new Incumbent(solved.grouped()), column -> column);
        double bound = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < 500 && tree.grow(0); step++) {
            assertThat(tree.leaves.stream().filter(leaf -> leaf.limits.stream().allMatch(solved::meets)))
                    .singleElement()
                    .satisfies(leaf ->
                            assertThat(leaf.bound).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING));
            assertThat(tree.bound()).isGreaterThanOrEqualTo(bound);
            assertThat(tree.leaves).allSatisfy(TreeTest::leadsBackToTheRoot);
            bound = tree.bound();
        }
        assertThat(tree.leaves.size() > 1 || bound > solved.optimum() - ReferenceCase.ROUNDING)
                .as("it branches, or its root closes the gap")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theTreeOverSingleStocksIsComplete(Solved solved) {
        Incumbent incumbent = new Incumbent(solved.grouped());
        JointTree tree = JointTree.overSingleStocks(solved.context(), incumbent);
        while (tree.advance(1000)) {
            assertThat(incumbent.bound()).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
        }
        assertThat(incumbent.bound()).isCloseTo(solved.optimum(), within(ReferenceCase.ROUNDING));
        assertThat(incumbent.objective()).isCloseTo(solved.optimum(), within(ReferenceCase.ROUNDING));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aForestGrownAtSomePricesIsABoundAtAnyOthers(Solved solved) {
        Random random = new Random(3);
        GroupTrees groupTrees = new GroupTrees(
                List.of(), solved.randomPrices(random), solved.context(), new Incumbent(solved.grouped()));
        for (int move = 0; move < 20; move++) {
            groupTrees.grow(2000);
            double share = Math.pow(random.nextDouble(), 4);
            groupTrees.moveTo(
                    Arrays.stream(solved.randomPrices(random))
                            .map(price -> share * price)
                            .toArray(),
                    List.of());
            assertThat(groupTrees.bound()).isFinite().isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
            assertThat(groupTrees.settle(0)).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
        }
    }

    private static void leadsBackToTheRoot(Node node) {
        if (node.parent == null) {
            assertThat(node.limits).isEmpty();
        } else {
            assertThat(node.parent.split).isTrue();
            assertThat(node.limits)
                    .isEqualTo(node.limits.get(node.limits.size() - 1).addedTo(node.parent.limits));
            leadsBackToTheRoot(node.parent);
        }
    }
}
