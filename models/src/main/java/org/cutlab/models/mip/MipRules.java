package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import org.cutlab.coil.Instance;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.StockLevel;
import org.cutlab.models.internal.AreaLimits;
import org.cutlab.models.mip.MipVariables.Partition;

/** The rules of Luo (2022), model (4.6), that MIP_CO repeats or shares. M is the largest ρ^max of all orders. */
final class MipRules {
    static final Rule<MipVariables> STOCK_LENGTH =
            Rule.defining("4.6d", "A stock's levels are no longer than it, and it is used.", MipRules::stockLength);
    static final Rule<MipVariables> SHORTEST =
            Rule.defining("4.6e", "A level is at least as long as its items must be.", MipRules::shortest);
    static final Rule<MipVariables> LONGEST =
            Rule.defining("4.6f", "A level is at most as long as its items may be.", MipRules::longest);
    static final Rule<MipVariables> LEAST_AREA =
            Rule.defining("4.6g", "Each order gets its least area.", MipRules::leastArea);
    static final Rule<MipVariables> GREATEST_AREA =
            Rule.defining("4.6h", "No order gets more than its greatest area.", MipRules::greatestArea);
    static final Rule<MipVariables> LONGER_FIRST =
            Rule.symmetry("4.5a", "A stock's longer levels come first.", MipRules::longerFirst);
    static final Rule<MipVariables> USED_FIRST =
            Rule.symmetry("4.5b", "Of stocks that are alike, the used ones come first.", MipRules::usedFirst);
    static final Rule<MipVariables> FIRST_LEVELS = Rule.symmetry(
            "4.7b", "Of stocks that are alike, that with the longer first level comes first.", MipRules::firstLevels);

    private MipRules() {}

    /** Σ_i w_i n_ijk ≤ W_k c_k, for n_ijk items. */
    static void width(Model model, MipVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(sum(v.orders(), i -> v.items(i, j).times(v.order(i).width()))
                    .atMost(v.used(j.copy()).times(j.copy().width())));
        }
    }

    /** Σ_i n_ijk ≤ η c_k. */
    static void partitions(Model model, MipVariables v) {
        int eta = v.instance().maxPartitions();
        if (eta != Instance.UNLIMITED) {
            v.levels()
                    .forEach(j -> model.add(sum(v.orders(), i -> v.items(i, j))
                            .atMost(v.used(j.copy()).times(eta))));
        }
    }

    /** Σ_j y_jk ≤ L_k c_k. */
    private static void stockLength(Model model, MipVariables v) {
        v.stocks()
                .forEach(k ->
                        model.add(sum(k.levels(), v::length).atMost(v.used(k).times(k.length()))));
    }

    /** y_jk ≥ ρ_i^min x_ijkl. */
    private static void shortest(Model model, MipVariables v) {
        v.partitions()
                .forEach(p -> model.add(v.length(p.level())
                        .atLeast(p.chosen().times(v.order(p.order()).minLength()))));
    }

    /** y_jk ≤ ρ_i^max x_ijkl + M (1 − x_ijkl). */
    private static void longest(Model model, MipVariables v) {
        for (Partition p : v.partitions()) {
            model.add(v.length(p.level())
                    .atMost(p.chosen()
                            .times(v.order(p.order()).maxLength())
                            .plus(p.chosen().not().times(v.longest()))));
        }
    }

    /** Σ_jkl a_ijkl ≥ q_i^min. */
    private static void leastArea(Model model, MipVariables v) {
        v.orders().forEach(i -> model.add(v.area(i).atLeast(AreaLimits.leastArea(v.order(i)))));
    }

    /** Σ_jkl a_ijkl ≤ q_i^max. */
    private static void greatestArea(Model model, MipVariables v) {
        v.orders().forEach(i -> model.add(v.area(i).atMost(AreaLimits.greatestArea(v.order(i)))));
    }

    /** a_ijkl ≤ m w_i y_jk, where the binary stands for m items. */
    static void areaAtMost(Model model, MipVariables v) {
        v.partitions()
                .forEach(p -> model.add(p.area().atMost(v.length(p.level()).times(width(p, v)))));
    }

    /** a_ijkl ≥ m w_i (y_jk − M (1 − x_ijkl)). The thesis has ρ_i^max for M, which would cap levels that lack the order. */
    static void areaAtLeast(Model model, MipVariables v) {
        for (Partition p : v.partitions()) {
            model.add(p.area()
                    .atLeast(v.length(p.level())
                            .minus(p.chosen().not().times(v.longest()))
                            .times(width(p, v))));
        }
    }

    static double width(Partition p, MipVariables v) {
        return p.items() * v.order(p.order()).width();
    }

    /** y_jk ≥ y_(j+1)k. */
    private static void longerFirst(Model model, MipVariables v) {
        v.forEachNeighbour((j, next) -> model.add(v.length(j).atLeast(v.length(next))));
    }

    /** c_k ≥ c_(k+1). */
    private static void usedFirst(Model model, MipVariables v) {
        v.forEachAlike((k, next) -> model.add(v.used(k).atLeast(v.used(next))));
    }

    /** y_0k ≥ y_0(k+1). */
    private static void firstLevels(Model model, MipVariables v) {
        v.forEachAlike((k, next) -> model.add(
                v.length(k.levels().get(0)).atLeast(v.length(next.levels().get(0)))));
    }
}
