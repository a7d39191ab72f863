package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Run;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Effort;
import org.cutlab.heuristics.internal.colgen.data.Plans;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Limit;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.testkit.ReferenceCase;

/** A reference case as {@code colgen} sees it, with an optimal plan from a MIP. */
public record Solved(ReferenceCase known, Workbench bench, List<Column> plan, double optimum) {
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
        Shop shop = Shop.of(known.instance(), budget);
        Plan plan = Run.of(COIL, known.instance(), Registry.load().solver(COIL, "mip-co"))
                .solve(budget)
                .plan()
                .orElseThrow();
        return new Solved(
                known,
                new Workbench(shop, budget, new Effort()),
                Plans.toColumns(shop, plan),
                known.optimum().orElseThrow());
    }

    public Shop shop() {
        return bench.shop();
    }

    public double[] randomPrices(Random random) {
        return random.doubles(shop().types().size(), 0, 2 * shop().costUnit()).toArray();
    }

    /** Whether the optimal plan meets the limit. */
    public boolean meets(Limit limit) {
        int amount = plan.stream()
                .mapToInt(column -> limit.quantity().in(shop(), column))
                .sum();
        return limit.atLeast() ? amount >= limit.value() : amount <= limit.value();
    }

    @Override
    public String toString() {
        return known.toString();
    }
}
