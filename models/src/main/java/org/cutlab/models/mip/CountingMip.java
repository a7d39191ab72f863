package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.Formulation;
import org.cutlab.models.StockLevel;
import org.cutlab.models.mip.MipVariables.Partition;

/** MIP_CO of Luo (2022): model (4.8), with the marriage rules of section 5.2.3 and the scheduling cost (6.4). */
public final class CountingMip {
    private CountingMip() {}

    public static Formulation<CountingVariables> formulation() {
        return Formulation.<CountingVariables>withRealLengths(
                        (model, instance, parameters) -> new CountingVariables(model, instance),
                        List.of(
                                Rule.defining(
                                        "4.8b", "An order has one number of items on a level.", CountingMip::oneCount),
                                Rule.defining(
                                        "4.8c",
                                        "A level's items are no wider than the stock, and it is used.",
                                        MipRules::width),
                                Rule.defining("4.8d", "A level has at most maxPartitions items.", MipRules::partitions),
                                Rule.defining(
                                        "4.8e",
                                        "The area of l items is at most their width times the level's length.",
                                        MipRules::areaAtMost),
                                Rule.defining(
                                        "4.8f",
                                        "The area of the number that is cut is no less than that.",
                                        MipRules::areaAtLeast),
                                Rule.defining(
                                        "4.8g", "A number that is not cut has no area.", CountingMip::noAreaUnlessCut),
                                MipRules.STOCK_LENGTH,
                                MipRules.SHORTEST,
                                MipRules.LONGEST,
                                MipRules.LEAST_AREA,
                                MipRules.GREATEST_AREA,
                                MipRules.LONGER_FIRST,
                                MipRules.USED_FIRST,
                                MipRules.FIRST_LEVELS,
                                Marriage.CONFLICT.only(Rule.defining(
                                        "5.4b", "A stock holds the orders of its items.", CountingMip::holdsOrders)),
                                Marriage.ONE_OF_A_CONFLICT,
                                Marriage.TREATMENT.only(Rule.defining(
                                        "5.5b",
                                        "A stock gets the treatments of its items.",
                                        CountingMip::getsTreatments)),
                                Marriage.ONE_TREATMENT))
                .withParameter(Marriage.PARAMETER);
    }

    /** Σ_l x_ijkl ≤ 1, which is the thesis's SOS1 set. */
    private static void oneCount(Model model, CountingVariables v) {
        for (StockLevel j : v.levels()) {
            v.orders().stream()
                    .filter(i -> v.across(i, j.copy()) > 0)
                    .forEach(i -> model.add(present(i, j, v).atMost(1)));
        }
    }

    /** a_ijkl ≤ l M w_i x_ijkl. */
    private static void noAreaUnlessCut(Model model, CountingVariables v) {
        v.partitions().forEach(p -> model.add(p.area().atMost(p.chosen().times(v.longest() * MipRules.width(p, v)))));
    }

    /** z^c_ik ≥ Σ_l x_ijkl. */
    private static void holdsOrders(Model model, CountingVariables v) {
        Marriage.holdsOrders(model, v, (i, j) -> List.of(present(i, j, v)));
    }

    /** p_g |J_k| z^t_gk ≥ Σ_{i of g} Σ_jl l x_ijkl. */
    private static void getsTreatments(Model model, CountingVariables v) {
        Marriage.getsTreatments(model, v, v::items);
    }

    private static Expression present(int i, StockLevel j, CountingVariables v) {
        return sum(v.partitions(i, j), Partition::chosen);
    }
}
