package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.models.Formulation;
import org.cutlab.models.StockLevel;
import org.cutlab.models.mip.MipVariables.Partition;

/** MIP_AS of Luo (2022): model (4.6), with the marriage rules of section 5.2.2 and the scheduling cost (6.4). */
public final class AssignmentMip {
    private AssignmentMip() {}

    public static Formulation<AssignmentVariables> formulation() {
        return Formulation.<AssignmentVariables>withRealLengths(
                        (model, instance, parameters) -> new AssignmentVariables(model, instance),
                        List.of(
                                Rule.defining(
                                        "4.6b",
                                        "A level's items are no wider than the stock, and it is used.",
                                        MipRules::width),
                                Rule.defining("4.6c", "A level has at most maxPartitions items.", MipRules::partitions),
                                MipRules.STOCK_LENGTH,
                                MipRules.SHORTEST,
                                MipRules.LONGEST,
                                MipRules.LEAST_AREA,
                                MipRules.GREATEST_AREA,
                                Rule.defining(
                                        "4.6i",
                                        "An item's area is at most its width times the level's length.",
                                        MipRules::areaAtMost),
                                Rule.defining(
                                        "4.6j",
                                        "The area of an item that is cut is no less than that.",
                                        MipRules::areaAtLeast),
                                Rule.defining(
                                        "4.6k", "An item that is not cut has no area.", AssignmentMip::noAreaUnlessCut),
                                MipRules.LONGER_FIRST,
                                MipRules.USED_FIRST,
                                Rule.symmetry(
                                        "4.7a",
                                        "An order's items on a level are its first ones.",
                                        AssignmentMip::firstItemsFirst),
                                MipRules.FIRST_LEVELS,
                                Marriage.CONFLICT.only(Rule.defining(
                                        "5.2b", "A stock holds the orders of its items.", AssignmentMip::holdsOrders)),
                                Marriage.ONE_OF_A_CONFLICT,
                                Marriage.TREATMENT.only(Rule.defining(
                                        "5.3b",
                                        "A stock gets the treatments of its items.",
                                        AssignmentMip::getsTreatments)),
                                Marriage.ONE_TREATMENT))
                .withParameter(Marriage.PARAMETER);
    }

    /** a_ijkl ≤ ρ_i^max w_i x_ijkl. */
    private static void noAreaUnlessCut(Model model, AssignmentVariables v) {
        v.partitions()
                .forEach(p -> model.add(p.area()
                        .atMost(p.chosen().times(v.order(p.order()).maxLength() * MipRules.width(p, v)))));
    }

    /** x_ijkl ≥ x_ijk(l+1). */
    private static void firstItemsFirst(Model model, AssignmentVariables v) {
        for (StockLevel j : v.levels()) {
            for (int i : v.orders()) {
                List<Partition> x = v.partitions(i, j);
                IntStream.range(1, x.size())
                        .forEach(l ->
                                model.add(x.get(l - 1).chosen().atLeast(x.get(l).chosen())));
            }
        }
    }

    /** z^c_ik ≥ x_ijk0. */
    private static void holdsOrders(Model model, AssignmentVariables v) {
        Marriage.holdsOrders(model, v, (i, j) -> witnesses(model, v.partitions(i, j)));
    }

    /** p_g |J_k| z^t_gk ≥ Σ_{i of g} Σ_j x_ijk0. */
    private static void getsTreatments(Model model, AssignmentVariables v) {
        Marriage.getsTreatments(model, v, (i, j) -> sum(witnesses(model, v.partitions(i, j))));
    }

    /** The first item speaks for all only when (4.7a) orders them. */
    private static List<Variable> witnesses(Model model, List<Partition> x) {
        return x.stream()
                .limit(model.states("4.7a") ? 1 : x.size())
                .map(Partition::chosen)
                .toList();
    }
}
