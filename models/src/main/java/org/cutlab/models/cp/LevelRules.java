package org.cutlab.models.cp;

import static org.cutlab.engines.Expression.sum;

import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.StockLevel;

/** The rules of Luo (2022), models (4.2) and (4.5), that CP_CO, CP_ST and CP_IT share. Lengths are in steps of 1 / P. */
final class LevelRules {
    static final Rule<LevelVariables> STOCK_LENGTH =
            Rule.defining("4.2g", "A stock's levels are no longer than it.", LevelRules::stockLength);
    static final Rule<LevelVariables> USED =
            Rule.defining("4.2i", "A stock is used if any of its levels is.", LevelRules::used);
    static final Rule<LevelVariables> LENGTHS = Rule.defining(
            "4.2k",
            "A level without items has no length, and any other at least the shortest order's.",
            LevelRules::lengths);
    static final Rule<LevelVariables> LONGER_FIRST =
            Rule.symmetry("4.5a", "A stock's longer levels come first.", LevelRules::longerFirst);
    static final Rule<LevelVariables> USED_FIRST =
            Rule.symmetry("4.5b", "Of stocks that are alike, the used ones come first.", LevelRules::usedFirst);

    private LevelRules() {}

    /** Σ_j y_jk ≤ P L_k c_k. */
    private static void stockLength(Model model, LevelVariables v) {
        v.stocks()
                .forEach(k -> model.add(sum(k.levels(), v::length)
                        .atMost(v.used(k).times(v.grid().stockLength(k.stock())))));
    }

    /** c_k = any(s_jk). */
    private static void used(Model model, LevelVariables v) {
        v.stocks()
                .forEach(k -> model.add(v.used(k)
                        .equalTo(model.any(k.levels().stream().map(v::filled).toList()))));
    }

    /** y_jk ∈ {0} ∪ [P min ρ^min, P max ρ^max], and 0 unless s_jk. */
    private static void lengths(Model model, LevelVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(v.length(j).between(1, v.shortest() - 1.0).not());
            model.add(v.length(j).atMost(v.filled(j).times(v.longest())));
        }
    }

    /** y_jk ≥ y_(j+1)k. */
    private static void longerFirst(Model model, LevelVariables v) {
        v.forEachNeighbour((j, next) -> model.add(v.length(j).atLeast(v.length(next))));
    }

    /** c_k ≥ c_(k+1). */
    private static void usedFirst(Model model, LevelVariables v) {
        v.forEachAlike((k, next) -> model.add(v.used(k).atLeast(v.used(next))));
    }
}
