package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutlab.core.Parameter;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.models.CoilRules;
import org.cutlab.models.Formulation;
import org.cutlab.models.StockType;
import org.cutlab.models.TypeVariables;
import org.cutlab.models.mip.PatternVariables.Block;

/**
 * A MIP over all level patterns p on the stock types t, with n_pt levels of total length y_pt. Levels of one pattern can trade length, so
 * giving each the mean loses no plan. With one level of one length on a stock, it is the model of Gilmore and Gomory (1961).
 *
 * <pre>
 * min  Σ_t cost_t c_t + Σ_ipt (rate_it − β) w_i a_ip y_pt
 *      ρ_p^min n_pt ≤ y_pt ≤ ρ_p^max n_pt
 *      Σ_p n_pt ≤ |J_t| c_t,   Σ_p y_pt ≤ L_t c_t
 *      Σ_{p of g} y_pt ≤ L_t z_gt,   Σ_g z_gt ≤ c_t
 *      q_i^min ≤ Σ_pt w_i a_ip y_pt ≤ q_i^max
 * </pre>
 */
public final class PatternMip {
    /** The default is about as many as SCIP can load in a few seconds. */
    private static final Parameter<Integer> PATTERNS = Parameter.integer(
            "patterns", 50_000, 1, 10_000_000, "the most level patterns to list, summed over the stocks");

    private PatternMip() {}

    public static Formulation<PatternVariables> formulation() {
        return Formulation.<PatternVariables>withRealLengths(
                        (model, instance, values) -> new PatternVariables(model, instance, values.get(PATTERNS), false),
                        List.of(
                                Rule.defining(
                                        "shortest",
                                        "A pattern's levels are at least as long as its items must be.",
                                        PatternMip::shortest),
                                Rule.defining(
                                        "longest",
                                        "A pattern's levels are at most as long as its items may be.",
                                        PatternMip::longest),
                                Rule.defining(
                                        "levels", "The used stocks have a place for each level.", PatternMip::levels),
                                Rule.defining(
                                        "stock-length",
                                        "A stock's levels are no longer than it, and it is used.",
                                        PatternMip::stockLength),
                                Rule.defining(
                                        "treated", "A stock gets the treatments of its patterns.", PatternMip::treated),
                                Rule.defining(
                                        "one-treatment",
                                        "A stock gets at most one treatment.",
                                        PatternMip::oneTreatment),
                                CoilRules.AREAS,
                                Rule.implied(
                                        "items",
                                        "Each order gets a number of items that can have its area.",
                                        PatternMip::items),
                                CoilRules.USED_FIRST))
                .onStockTypes(
                        (model, instance, values) -> new PatternVariables(model, instance, values.get(PATTERNS), true))
                .withParameter(PATTERNS);
    }

    private static List<Block> flexible(PatternVariables v) {
        return v.blocks().stream().filter(b -> b.length() instanceof Variable).toList();
    }

    /** y_pt ≥ ρ_p^min n_pt. */
    private static void shortest(Model model, PatternVariables v) {
        for (Block b : flexible(v)) {
            model.add(b.length().atLeast(b.levels().times(b.pattern().shortest())));
        }
    }

    /** y_pt ≤ ρ_p^max n_pt. */
    private static void longest(Model model, PatternVariables v) {
        for (Block b : flexible(v)) {
            model.add(b.length().atMost(b.levels().times(b.pattern().longest())));
        }
    }

    /** Σ_p n_pt ≤ |J_t| c_t. */
    private static void levels(Model model, PatternVariables v) {
        for (StockType t : v.types()) {
            model.add(sum(v.blocks(t), Block::levels).atMost(v.used(t).times(t.mostLevels())));
        }
    }

    /** Σ_p y_pt ≤ L_t c_t. A single level is kept to the stock by its pattern. */
    private static void stockLength(Model model, PatternVariables v) {
        v.types().stream()
                .filter(t -> t.mostLevels() > 1)
                .forEach(t -> model.add(v.length(t).atMost(v.used(t).times(t.length()))));
    }

    /** Σ_{p of g} y_pt ≤ L_t z_gt, and for a type of several copies Σ_{p of g} n_pt ≤ |J_t| z_gt. */
    private static void treated(Model model, PatternVariables v) {
        for (StockType t : v.types()) {
            Map<Integer, List<Block>> byTreatment = v.blocks(t).stream()
                    .collect(Collectors.groupingBy(b -> b.pattern().treatment()));
            v.treated(t).forEach((g, z) -> {
                List<Block> blocks = byTreatment.getOrDefault(g, List.of());
                model.add(
                        t.count() == 1
                                ? sum(blocks, Block::length).atMost(z.times(t.length()))
                                : sum(blocks, Block::levels).atMost(z.times(t.mostLevels())));
            });
        }
    }

    /** Σ_g z_gt ≤ c_t. */
    private static void oneTreatment(Model model, PatternVariables v) {
        v.types().stream()
                .filter(t -> !v.treated(t).isEmpty())
                .forEach(t -> model.add(sum(v.treated(t).values()).atMost(v.used(t))));
    }

    /** The fewest and the most items of each order. */
    static void items(Model model, TypeVariables v) {
        for (int i : v.orders()) {
            Expression items = sum(v.types(), t -> v.items(i, t));
            model.add(items.atLeast(v.order(i).minItems()));
            model.add(items.atMost(v.order(i).maxItems()));
        }
    }
}
