package org.cutlab.models.internal.mip;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.cutlab.coil.Instance;

/** The two ways to keep orders of different treatments off one stock: Luo (2022), sections 5.2.2 and 5.2.3. */
enum Marriage {
    /** (5.3), (5.5): a binary z_gk for each treatment, at most one of them set. */
    TREATMENT {
        @Override
        Map<Integer, Variable> add(
                Program program,
                Instance instance,
                int k,
                List<Map<Integer, Partitions>> levels,
                IntUnaryOperator across) {
            Map<Integer, Variable> ofOrder = new TreeMap<>();
            Sum treatments = new Sum();
            levels.get(0).keySet().stream()
                    .collect(Collectors.groupingBy(instance::treatment, TreeMap::new, Collectors.toList()))
                    .forEach((g, orders) -> {
                        Variable z = program.binary("z_" + g + "_" + k);
                        double perLevel = Math.min(
                                instance.maxPartitions(),
                                orders.stream().mapToDouble(across::applyAsInt).sum());
                        Sum row = new Sum().minus(perLevel * levels.size(), z);
                        levels.forEach(level -> level.forEach((i, partitions) -> {
                            if (instance.treatment(i) == g) {
                                row.plus(1, partitions.load());
                            }
                        }));
                        program.atMost(row, 0);
                        treatments.plus(1, z);
                        orders.forEach(i -> ofOrder.put(i, z));
                    });
            program.atMost(treatments, 1);
            return ofOrder;
        }
    },

    /** (5.2), (5.4): a binary z_ik for each order, at most one of each conflicting pair set. */
    CONFLICT {
        @Override
        Map<Integer, Variable> add(
                Program program,
                Instance instance,
                int k,
                List<Map<Integer, Partitions>> levels,
                IntUnaryOperator across) {
            Map<Integer, Variable> ofOrder = new TreeMap<>();
            for (int i : levels.get(0).keySet()) {
                Variable z = program.binary("z_" + i + "_" + k);
                for (Map<Integer, Partitions> level : levels) {
                    Objects.requireNonNull(level.get(i))
                            .presence()
                            .forEach(present -> program.atLeast(Sum.of(z).plus(-1, present), 0));
                }
                ofOrder.forEach((other, rival) -> {
                    if (instance.treatment(other) != instance.treatment(i)) {
                        program.atMost(Sum.of(z).plus(1, rival), 1);
                    }
                });
                ofOrder.put(i, z);
            }
            return ofOrder;
        }
    };

    /** Adds the rule for copy k, and returns for each order the binary that is 1 when the order is on it. */
    abstract Map<Integer, Variable> add(
            Program program, Instance instance, int k, List<Map<Integer, Partitions>> levels, IntUnaryOperator across);
}
