package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import org.cutlab.core.Parameter;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.StockCopy;
import org.cutlab.models.StockLevel;

/** The two ways to keep orders of different treatments off one stock: Luo (2022), sections 5.2.2 and 5.2.3. With one treatment they state nothing. */
enum Marriage {
    TREATMENT,
    CONFLICT;

    /** What speaks for an order's items on a level. */
    interface Witnesses<T> {
        T of(int i, StockLevel j);
    }

    static final Parameter<Marriage> PARAMETER =
            Parameter.choice("marriage", TREATMENT, "how orders of different treatments are kept apart");
    static final Rule<MipVariables> ONE_OF_A_CONFLICT = CONFLICT.only(Rule.defining(
            "5.2c", "A stock holds at most one of two orders with different treatments.", Marriage::oneOfAConflict));
    static final Rule<MipVariables> ONE_TREATMENT =
            TREATMENT.only(Rule.defining("5.3c", "A stock gets at most one treatment.", Marriage::oneTreatment));

    <V> Rule<V> only(Rule<V> rule) {
        return rule.when(parameters -> parameters.get(PARAMETER) == this);
    }

    private static List<StockCopy> stocks(MipVariables v) {
        return v.instance().treatments() > 1 ? v.stocks() : List.of();
    }

    /** z^c_ik ≥ each of some sums of binaries, which are all zero only if the level lacks the order. */
    static void holdsOrders(Model model, MipVariables v, Witnesses<List<? extends Expression>> presence) {
        for (StockCopy k : stocks(v)) {
            for (int i : v.orders().stream().filter(i -> v.across(i, k) > 0).toList()) {
                k.levels()
                        .forEach(j -> presence.of(i, j)
                                .forEach(present -> model.add(v.orderFlag(i, k).atLeast(present))));
            }
        }
    }

    /** z^c_ik + z^c_i'k ≤ 1. */
    private static void oneOfAConflict(Model model, MipVariables v) {
        for (StockCopy k : stocks(v)) {
            List<Integer> fitting =
                    v.orders().stream().filter(i -> v.across(i, k) > 0).toList();
            for (int i : fitting) {
                fitting.stream()
                        .filter(other -> other < i
                                && v.instance().treatment(other) != v.instance().treatment(i))
                        .forEach(other -> model.add(
                                v.orderFlag(i, k).plus(v.orderFlag(other, k)).atMost(1)));
            }
        }
    }

    /** p_g |J_k| z^t_gk ≥ Σ_{i of g} Σ_j load_ij, where p_g is the most items of treatment g on a level. */
    static void getsTreatments(Model model, MipVariables v, Witnesses<Expression> load) {
        for (StockCopy k : stocks(v)) {
            v.ordersByTreatment(k).forEach((g, orders) -> {
                double perLevel = Math.min(
                        v.instance().maxPartitions(),
                        orders.stream().mapToDouble(i -> v.across(i, k)).sum());
                model.add(sum(k.levels(), j -> sum(orders, i -> load.of(i, j)))
                        .atMost(v.treated(g, k).times(perLevel * k.levels().size())));
            });
        }
    }

    /** Σ_g z^t_gk ≤ 1. */
    private static void oneTreatment(Model model, MipVariables v) {
        stocks(v)
                .forEach(k -> model.add(sum(v.ordersByTreatment(k).keySet(), g -> v.treated(g, k))
                        .atMost(1)));
    }
}
