package org.cutlab.models.mip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.io.internal.Numbers;
import org.cutlab.models.CoilVariables;
import org.cutlab.models.StockCopy;
import org.cutlab.models.StockLevel;

/**
 * What MIP_AS and MIP_CO share: c_k, the length y_jk of each level, and for each order on it a list of binaries x_ijkl, each with an
 * area a_ijkl. The two differ in how many items a binary stands for.
 */
public abstract class MipVariables extends CoilVariables {
    /**
     * One binary x_ijkl with its area a_ijkl.
     *
     * @param items how many items of the order the binary stands for
     */
    public record Partition(int order, StockLevel level, int items, Variable chosen, Variable area) {}

    private record LevelVariables(Variable length, List<List<Partition>> byOrder) {}

    private final Model model;
    private final double longest;
    private final Map<StockLevel, LevelVariables> levels = new HashMap<>();
    private final List<Partition> partitions = new ArrayList<>();
    private final Map<List<Object>, Variable> treated = new HashMap<>();
    private final Map<List<Object>, Variable> holds = new HashMap<>();

    /** {@code itemsOf} maps l, from 1, to the items that x_ijkl stands for. */
    MipVariables(Model model, Instance instance, IntUnaryOperator itemsOf) {
        super(model, instance);
        this.model = model;
        this.longest =
                instance.orders().stream().mapToDouble(Order::maxLength).max().orElseThrow();
        for (StockLevel j : levels()) {
            LevelVariables level = new LevelVariables(model.real(0, longest, "y", j), new ArrayList<>());
            for (int i : orders()) {
                int first = partitions.size();
                for (int l = 1; l <= across(i, j.copy()); l++) {
                    Object[] indices = {order(i).id(), j, l};
                    partitions.add(new Partition(
                            i,
                            j,
                            itemsOf.applyAsInt(l),
                            model.binary("x", indices),
                            model.real(0, Double.POSITIVE_INFINITY, "a", indices)));
                }
                level.byOrder().add(List.copyOf(partitions.subList(first, partitions.size())));
            }
            levels.put(j, level);
        }
    }

    /** The largest ρ^max of all orders, which is the big M. */
    public final double longest() {
        return longest;
    }

    /** y_jk. */
    public final Variable length(StockLevel j) {
        return Objects.requireNonNull(levels.get(j)).length();
    }

    public final List<Partition> partitions() {
        return Collections.unmodifiableList(partitions);
    }

    /** P_i on this level; empty if the order does not fit. */
    public final List<Partition> partitions(int i, StockLevel j) {
        return Objects.requireNonNull(levels.get(j)).byOrder().get(i);
    }

    /** The number of the order's items on the level. */
    @Override
    public final Expression items(int i, StockLevel j) {
        return Expression.sum(partitions(i, j), p -> p.chosen().times(p.items()));
    }

    @Override
    public final Expression area(int i, StockCopy k) {
        return Expression.sum(k.levels(), j -> Expression.sum(partitions(i, j), Partition::area));
    }

    /** The orders that fit the stock, by their treatments. */
    public final Map<Integer, List<Integer>> ordersByTreatment(StockCopy k) {
        return orders().stream()
                .filter(i -> across(i, k) > 0)
                .collect(Collectors.groupingBy(instance()::treatment, TreeMap::new, Collectors.toList()));
    }

    /** z^t_gk: the stock gets this treatment. It is made when a rule first asks for it. */
    public final Variable treated(int g, StockCopy k) {
        return treated.computeIfAbsent(List.of(g, k), unseen -> model.binary("z", g, k));
    }

    /** z^c_ik of the conflict rules. Only they or {@link #holds} tie it to the items. It is made when a rule first asks for it. */
    @Override
    public final Variable orderFlag(int i, StockCopy k) {
        return holds.computeIfAbsent(List.of(i, k), unseen -> model.binary("z", order(i).id(), k));
    }

    /** (4.6a) with the scheduling cost (6.4). A stock that is rewound is paid for by Σ_j y_jk, and not by c_k. */
    @Override
    public final Expression objective() {
        return Expression.sum(
                        stocks(),
                        k -> instance().stock(k.stock()).rewind()
                                ? Expression.sum(k.levels(), this::length)
                                        .times(instance().lengthCost(k.stock()))
                                : used(k).times(instance().stockCost(k.stock())))
                .plus(Expression.sum(
                        partitions,
                        p -> p.area()
                                .times(instance()
                                        .areaCost(p.order(), p.level().copy().stock()))));
    }

    @Override
    protected final List<List<Level>> levelsOf(Solution solution) {
        return stocks().stream()
                .map(k -> k.levels().stream().map(j -> level(j, solution)).toList())
                .toList();
    }

    private Level level(StockLevel j, Solution solution) {
        Map<Integer, Integer> items = new TreeMap<>();
        orders().forEach(i -> items.put(i, solution.count(items(i, j))));
        items.values().removeIf(count -> count == 0);
        return new Level(Numbers.tidy(solution.value(length(j))), items);
    }

    /** Whether x_ijkl is 1 when the level has so many items of the order. */
    abstract boolean isChosen(int l, int items);

    @Override
    protected final void assign(List<List<Level>> cuts, Map<Variable, Double> values) {
        super.assign(cuts, values);
        Stream.concat(treated.values().stream(), holds.values().stream()).forEach(z -> values.put(z, 0.0));
        for (StockLevel j : levels()) {
            Level level = at(j, cuts);
            values.put(length(j), level.length());
            for (int i : orders()) {
                int l = 0;
                for (Partition p : partitions(i, j)) {
                    double chosen = isChosen(++l, level.items().getOrDefault(i, 0)) ? 1 : 0;
                    values.put(p.chosen(), chosen);
                    values.put(p.area(), chosen * p.items() * order(i).width() * level.length());
                }
            }
            level.items().keySet().stream()
                    .flatMap(i -> Stream.of(
                            treated.get(List.of(instance().treatment(i), j.copy())), holds.get(List.of(i, j.copy()))))
                    .filter(Objects::nonNull)
                    .forEach(z -> values.put(z, 1.0));
        }
    }
}
