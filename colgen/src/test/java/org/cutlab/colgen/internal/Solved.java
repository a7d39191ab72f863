package org.cutlab.colgen.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Plan;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Run;
import org.cutlab.testkit.ReferenceCase;

/** A reference case as {@code colgen} sees it, with an optimal plan from a MIP. Its optimum is the sum of the columns' costs. */
public record Solved(ReferenceCase known, PricingContext context, List<Column> plan, double optimum) {
    private static final Coil COIL = new Coil();
    private static final List<Solved> ALL = IntStream.of(0, 1, 2, 15, 40, 50)
            .mapToObj(ReferenceCase.all()::get)
            .map(Solved::of)
            .toList();

    public static List<Solved> all() {
        return ALL;
    }

    private static Solved of(ReferenceCase known) {
        Budget budget = Budget.ofSeconds(3600);
        GroupedInstance grouped = GroupedInstance.of(known.instance(), budget);
        Plan plan = Run.of(COIL, known.instance(), Registry.load().solver(COIL, "mip-co"))
                .solve(budget)
                .plan()
                .orElseThrow();
        return new Solved(
                known,
                new PricingContext(grouped, budget, new Effort()),
                Plans.toColumns(grouped, plan),
                known.optimum().orElseThrow() - grouped.constant());
    }

    public GroupedInstance grouped() {
        return context.grouped;
    }

    public double[] randomPrices(Random random) {
        return random.doubles(grouped().types.size(), 0, 2 * grouped().costUnit).toArray();
    }

    /** Whether the optimal plan meets the limit. */
    public boolean meets(BranchingConstraint limit) {
        int amount = plan.stream()
                .mapToInt(column -> limit.quantity().in(grouped(), column))
                .sum();
        return limit.atLeast() ? amount >= limit.value() : amount <= limit.value();
    }

    @Override
    public String toString() {
        return known.toString();
    }
}
