package org.cutlab.models.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.coil.internal.Precision;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.lp.LinearProgram;
import org.cutlab.io.internal.Numbers;

/**
 * The best lengths for levels whose items and stocks are fixed: Luo (2022), model (4.9), with the scheduling cost.
 *
 * <pre>
 * min  Σ_j Σ_i (rate_ik − β) · w_i · n_ij · y_j
 *      Σ_{j on k} y_j ≤ L_k                          each stock k
 *      q_i^min ≤ Σ_j w_i · n_ij · y_j ≤ q_i^max      each order i
 *      ρ_i^min ≤ y_j ≤ ρ_i^max                       each order i on level j
 * </pre>
 *
 * A stock that is rewound adds its cost for each unit of y_j. Equal levels on one stock share a variable, which loses nothing.
 */
public final class LengthProgram {
    private static final double ENGINE_NOISE = 1e-4;

    private final Instance instance;
    private final LinearProgram lp;
    private final Units units;
    private final List<Integer> areas = new ArrayList<>();

    private LengthProgram(Instance instance, Plan layout, LinearProgram lp) {
        this.instance = instance;
        this.lp = lp;
        this.units = Units.of(instance, layout);
        for (Order order : instance.orders()) {
            areas.add(lp.addRow(
                    AreaBound.leastArea(order) / order.width() / units.length(),
                    AreaBound.greatestArea(order) / order.width() / units.length()));
        }
    }

    /**
     * The units in which a linear program over a layout's lengths has the same numbers, whatever the instance's are.
     *
     * @param cost of a unit of length
     */
    public record Units(double length, double cost) {
        public static Units of(Instance instance, Plan layout) {
            double longest = 0;
            double dearest = 0;
            for (Cut cut : layout.cuts()) {
                dearest = Math.max(dearest, instance.lengthCost(cut.stock()));
                for (Level level : cut.levels()) {
                    for (int i : level.items().keySet()) {
                        longest = Math.max(longest, instance.order(i).minLength());
                        dearest = Math.max(
                                dearest,
                                Math.abs(instance.areaCost(i, cut.stock()))
                                        * instance.order(i).width());
                    }
                }
            }
            return new Units(Numbers.decade(longest) / 100, Numbers.decade(dearest) / 100);
        }
    }

    /** The layout with its best lengths, whatever lengths it has now; empty if none fit or the budget ends first. */
    public static Optional<Plan> optimise(Instance instance, Plan layout, Budget budget) {
        try (LinearProgram lp =
                LinearProgram.growing(instance.orders().size() + layout.cuts().size(), 1e-7)) {
            return new LengthProgram(instance, layout, lp).solve(layout, budget);
        }
    }

    /** A MIP's solution without the engine's noise: with its best lengths, or else with its own if they keep the rules. */
    public static Optional<Plan> settle(Instance instance, Plan solution, Budget budget) {
        return optimise(instance, solution, budget)
                .or(() -> Optional.of(solution)
                        .filter(plan -> Checker.holdsStrictly(instance, plan))
                        .map(plan -> Surplus.removed(instance, plan)));
    }

    /** An outside engine's solution as it is, unless it breaks the rules by no more than that engine's tolerances may. */
    public static Plan withoutNoise(Instance instance, Plan solution, Budget budget) {
        return Checker.holdsStrictly(instance, solution) || !Checker.holdsWithin(instance, solution, ENGINE_NOISE)
                ? solution
                : optimise(instance, solution, budget).orElse(solution);
    }

    private Optional<Plan> solve(Plan layout, Budget budget) {
        List<Map<Map<Integer, Integer>, Integer>> lengths =
                layout.cuts().stream().map(this::addCut).toList();
        if (!lp.solve(budget)) {
            return Optional.empty();
        }
        DoubleUnaryOperator tidying = Precision.tidying(instance);
        List<Cut> cuts = new ArrayList<>();
        for (Cut cut : layout.cuts()) {
            Map<Map<Integer, Integer>, Integer> ofCut = lengths.get(cuts.size());
            cuts.add(new Cut(
                    cut.stock(),
                    cut.levels().stream()
                            .map(level -> new Level(
                                    tidying.applyAsDouble(units.length()
                                            * lp.value(Objects.requireNonNull(ofCut.get(level.items())))),
                                    level.items()))
                            .toList()));
        }
        // The engine's own tolerance can accept a layout that misses by a hair.
        return Optional.of(new Plan(cuts)).filter(plan -> Checker.holdsStrictly(instance, plan));
    }

    private Map<Map<Integer, Integer>, Integer> addCut(Cut cut) {
        Map<Map<Integer, Integer>, Integer> repeats = new LinkedHashMap<>();
        cut.levels().forEach(level -> repeats.merge(level.items(), 1, Integer::sum));
        int room = lp.addRow(0, instance.stock(cut.stock()).length() / units.length());
        Map<Map<Integer, Integer>, Integer> lengths = new HashMap<>();
        repeats.forEach((items, times) -> {
            int length = addLevel(cut.stock(), items, times);
            lp.set(room, length, times);
            lengths.put(items, length);
        });
        return lengths;
    }

    private int addLevel(int stock, Map<Integer, Integer> items, int times) {
        double low = items.keySet().stream()
                .mapToDouble(i -> instance.order(i).minLength())
                .max()
                .orElse(0);
        double high = items.keySet().stream()
                .mapToDouble(i -> instance.order(i).maxLength())
                .min()
                .orElse(0);
        // Intervals that do not meet leave a plan that the check at the end refuses.
        int length = lp.addColumn(Math.min(low, high) / units.length(), high / units.length(), 0);
        double cost = times * instance.lengthCost(stock);
        for (Map.Entry<Integer, Integer> entry : items.entrySet()) {
            double count = (double) times * entry.getValue();
            lp.set(areas.get(entry.getKey()), length, count);
            cost += instance.areaCost(entry.getKey(), stock)
                    * instance.order(entry.getKey()).width()
                    * count;
        }
        lp.setCost(length, cost / units.cost());
        return length;
    }
}
