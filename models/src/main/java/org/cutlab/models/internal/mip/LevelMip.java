package org.cutlab.models.internal.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.models.internal.slots.Slots;

/**
 * What MIP_AS and MIP_CO share: Luo (2022), model (4.6), with the scheduling cost (6.4). {@link Partitions} supplies the
 * number n_ijk and area a_ijk of order i's items on level j of copy k.
 *
 * <pre>
 * min  α Σ_k L_k W_k c_k + Σ_ijk (rate_ik − β) a_ijk
 *      Σ_i w_i n_ijk ≤ W_k c_k,  Σ_i n_ijk ≤ η c_k       each level    (4.6b, 4.6c)
 *      Σ_j y_jk ≤ L_k c_k                                each copy     (4.6d)
 *      q_i^min ≤ Σ_jk a_ijk ≤ q_i^max                    each order    (4.6g, 4.6h)
 * </pre>
 */
final class LevelMip {
    private record Copy(
            Variable used,
            List<Variable> lengths,
            List<Map<Integer, Partitions>> levels,
            Map<Integer, Variable> marks) {}

    final Program program;
    private final Instance instance;
    private final Slots slots;
    private final Function<Partitions.Place, Partitions> form;
    private final List<Copy> copies = new ArrayList<>();
    private final List<Sum> areas;
    private final Sum objective = new Sum();
    private final double longest;

    LevelMip(
            Instance instance,
            Program program,
            Function<Partitions.Place, Partitions> form,
            Marriage marriage,
            boolean symmetry) {
        this.instance = instance;
        this.program = program;
        this.form = form;
        this.slots = new Slots(instance);
        this.areas = instance.orders().stream().map(order -> new Sum()).toList();
        this.longest =
                instance.orders().stream().mapToDouble(Order::maxLength).max().orElseThrow();
        for (int k = 0; k < slots.copies(); k++) {
            copies.add(addCopy(k, marriage));
            if (symmetry) {
                breakSymmetry(k);
            }
        }
        for (int i = 0; i < areas.size(); i++) {
            program.between(Limits.leastArea(instance.order(i)), areas.get(i), Limits.greatestArea(instance.order(i)));
        }
        program.minimise(objective);
    }

    private Copy addCopy(int k, Marriage marriage) {
        Variable used = program.binary("c_" + k);
        objective.plus(instance.stockCost(slots.stock(k)), used);
        List<Variable> lengths = new ArrayList<>();
        List<Map<Integer, Partitions>> levels = new ArrayList<>();
        Sum room = new Sum().minus(instance.stock(slots.stock(k)).length(), used);
        for (int j = 0; j < slots.levels(k); j++) {
            Variable length = program.real("y_" + j + "_" + k, 0, longest);
            lengths.add(length);
            levels.add(addLevel(j, k, length, used));
            room.plus(1, length);
        }
        program.atMost(room, 0);
        return new Copy(
                used,
                lengths,
                levels,
                instance.treatments() == 1
                        ? Map.of()
                        : marriage.add(program, instance, k, levels, i -> slots.across(i, k)));
    }

    private Map<Integer, Partitions> addLevel(int j, int k, Variable length, Variable used) {
        Map<Integer, Partitions> level = new TreeMap<>();
        Sum width = new Sum().minus(instance.stock(slots.stock(k)).width(), used);
        Sum items = new Sum().minus(instance.maxPartitions(), used);
        for (int i = 0; i < areas.size(); i++) {
            if (slots.across(i, k) > 0) {
                Order order = instance.order(i);
                Partitions partitions = form.apply(
                        new Partitions.Place(i + "_" + j + "_" + k, order, slots.across(i, k), length, longest));
                level.put(i, partitions);
                width.plus(order.width(), partitions.items());
                items.plus(1, partitions.items());
                areas.get(i).plus(1, partitions.area());
                objective.plus(instance.areaCost(i, slots.stock(k)), partitions.area());
            }
        }
        program.atMost(width, 0);
        if (instance.maxPartitions() != Instance.UNLIMITED) {
            program.atMost(items, 0);
        }
        return level;
    }

    /** (4.5a), (4.5b) and (4.7b). */
    private void breakSymmetry(int k) {
        Copy copy = copies.get(k);
        for (int j = 1; j < copy.lengths().size(); j++) {
            program.atLeast(
                    Sum.of(copy.lengths().get(j - 1)).minus(1, copy.lengths().get(j)), 0);
        }
        if (slots.likePrevious(k)) {
            Copy previous = copies.get(k - 1);
            program.atLeast(Sum.of(previous.used()).minus(1, copy.used()), 0);
            program.atLeast(
                    Sum.of(previous.lengths().get(0)).minus(1, copy.lengths().get(0)), 0);
        }
    }

    Plan decode(Point point) {
        return slots.plan(k -> IntStream.range(0, slots.levels(k))
                .mapToObj(j -> {
                    Map<Integer, Integer> items = new TreeMap<>();
                    copies.get(k)
                            .levels()
                            .get(j)
                            .forEach(
                                    (i, partitions) -> items.put(i, (int) Math.round(point.value(partitions.items()))));
                    items.values().removeIf(count -> count == 0);
                    return new Level(point.value(copies.get(k).lengths().get(j)), items);
                })
                .toList());
    }

    Point encode(Plan plan) {
        Point point = program.origin();
        List<List<Level>> arranged = slots.arrange(plan);
        for (int k = 0; k < copies.size(); k++) {
            Copy copy = copies.get(k);
            for (int j = 0; j < Math.min(slots.levels(k), arranged.get(k).size()); j++) {
                Level level = arranged.get(k).get(j);
                point.set(copy.used(), 1);
                point.set(copy.lengths().get(j), level.length());
                copy.levels().get(j).forEach((i, partitions) -> {
                    if (level.items().containsKey(i)) {
                        partitions.assign(point, level.items().get(i), level.length());
                        Optional.ofNullable(copy.marks().get(i)).ifPresent(mark -> point.set(mark, 1));
                    }
                });
            }
        }
        return point;
    }
}
