package org.cutlab.glulam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.io.internal.table.UnitNames;

/**
 * The glulam production problem of Ackermann and Diessel (2020), Definition 1.
 *
 * @param units those that its file states; this is for CutLab's own writers, and may change
 */
public record Instance(String name, Press press, List<Order> orders, UnitNames units) {
    public Instance(String name, Press press, List<Order> orders) {
        this(name, press, orders, UnitNames.NONE);
    }

    public Order order(int o) {
        return orders.get(o);
    }

    /** The positions of each customer's orders, with customers in the order of their first ones. */
    public List<List<Integer>> customers() {
        return List.copyOf(IntStream.range(0, orders.size())
                .boxed()
                .collect(Collectors.groupingBy(o -> order(o).customer(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Whether no two of these orders name different depths. */
    public boolean canShareAStep(IntStream some) {
        return some.flatMap(o -> order(o).depth().stream()).distinct().count() <= 1;
    }

    public long height(List<Layer> step) {
        return step.stream().mapToLong(layer -> order(layer.order()).height()).sum();
    }
}
