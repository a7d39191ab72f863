package org.cutlab.heuristics.internal.sequential.step;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;

/**
 * The lengths that all orders of a group allow.
 *
 * @param floor the order that sets the least
 * @param ceiling the order that sets the greatest
 */
public record Overlap(Instance instance, int floor, int ceiling) {
    public static Overlap of(Instance instance, List<Integer> group) {
        return new Overlap(
                instance,
                Collections.max(
                        group, Comparator.comparingDouble(i -> instance.order(i).minLength())),
                Collections.min(
                        group, Comparator.comparingDouble(i -> instance.order(i).maxLength())));
    }

    public double least() {
        return instance.order(floor).minLength();
    }

    public double greatest() {
        return instance.order(ceiling).maxLength();
    }

    /** The order with only these lengths. */
    public Order narrow(int i) {
        return narrow(i, least(), greatest());
    }

    /** The order with only some of these lengths. */
    public Order narrow(int i, double shortest, double longest) {
        Order order = instance.order(i);
        return new Order(
                order.id(),
                order.width(),
                shortest,
                longest,
                order.minArea(),
                order.maxArea(),
                order.due(),
                order.treatment());
    }

    /** Whether some number of the order's items meets its area at these lengths. */
    public boolean reaches(int i) {
        Order narrowed = narrow(i);
        return narrowed.minItems() <= narrowed.maxItems();
    }
}
