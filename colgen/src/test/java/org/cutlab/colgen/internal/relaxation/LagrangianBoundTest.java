package org.cutlab.colgen.internal.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.colgen.internal.Solved;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;

class LagrangianBoundTest {
    /** The duals are random, and so are limits that the optimal plan meets with nothing to spare. */
    @Property(tries = 300, seed = "5")
    void anyDualsBoundEveryPlanWithinTheLimitsAtAnyPrices(@ForAll long seed) {
        Random random = new Random(seed);
        Solved solved = Solved.all().get(random.nextInt(Solved.all().size()));
        GroupedInstance grouped = solved.grouped();
        List<BranchingConstraint> limits = new ArrayList<>();
        for (int n = random.nextInt(4); n > 0; n--) {
            Column column = solved.plan().get(random.nextInt(solved.plan().size()));
            Pattern pattern = column.bands().get(0).pattern();
            Quantity.Kind kind = List.of(Quantity.Kind.values()).get(random.nextInt(4));
            Quantity quantity = new Quantity(
                    column.group(),
                    1 + random.nextInt(grouped.types.size()),
                    kind,
                    kind == Quantity.Kind.ITEMS ? pattern.order(0) : -1,
                    kind == Quantity.Kind.PATTERN ? pattern : null);
            limits = new BranchingConstraint(
                            quantity,
                            random.nextBoolean(),
                            solved.plan().stream()
                                    .mapToInt(other -> quantity.in(grouped, other))
                                    .sum())
                    .addedTo(limits);
        }
        Subproblem problem = Subproblem.whole(grouped).withLimits(limits);
        Duals duals = converged(problem, solved)
                .towards(randomDuals(problem, random), Math.pow(random.nextDouble(), 4), problem);
        LagrangianBound bound = LagrangianBound.at(duals, problem, solved.context());
        double[] prices = solved.randomPrices(random);
        assertThat(bound.boundFor(problem)).isLessThanOrEqualTo(solved.optimum() + ReferenceCase.ROUNDING);
        assertThat(bound.boundFor(problem.withPrices(prices)))
                .isLessThanOrEqualTo(Usage.of(grouped, solved.plan()).at(prices) + ReferenceCase.ROUNDING);
    }

    @Test
    void atTheMastersOptimumItEqualsTheMastersValue() {
        for (Solved solved : Solved.all()) {
            Subproblem problem = Subproblem.whole(solved.grouped());
            try (ColumnGeneration generation = new ColumnGeneration(problem, List.of(), solved.context())) {
                Fractional solution =
                        generation.solve(Double.POSITIVE_INFINITY, 0).orElseThrow();
                assertThat(generation.proof().orElseThrow().boundFor(problem))
                        .as("%s", solved)
                        .isCloseTo(solution.value(), within(1e-4));
            }
        }
    }

    private static Duals converged(Subproblem problem, Solved solved) {
        try (ColumnGeneration generation = new ColumnGeneration(problem, List.of(), solved.context())) {
            generation.solve(Double.POSITIVE_INFINITY, 0);
            return generation.proof().orElseThrow().duals();
        }
    }

    private static Duals randomDuals(Subproblem problem, Random random) {
        Duals duals = new Duals(problem);
        double unit = problem.grouped().costUnit;
        Arrays.setAll(
                duals.order,
                i -> random.nextGaussian() * problem.grouped().demand(i).width());
        Arrays.setAll(duals.scarcity, type -> random.nextDouble() * unit);
        Arrays.setAll(duals.limit, r -> (problem.limits().get(r).atLeast() ? 1 : -1) * random.nextDouble() * unit);
        return duals;
    }
}
