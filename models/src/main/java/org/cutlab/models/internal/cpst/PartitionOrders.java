package org.cutlab.models.internal.cpst;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.Items;
import org.cutlab.models.internal.cp.Linear;
import org.cutlab.models.internal.cp.Modeller;
import org.cutlab.models.internal.grid.Grid;

/**
 * Luo (2022), model (4.3): x_jl is the order of partition l on level j, or the dummy D, which has no width and suits every
 * length and treatment.
 *
 * <pre>
 * Σ_l w[x_jl] ≤ W_j s_j,  s_j = any(x_jl ≠ D)                          (4.3b, 4.3g)
 * P ρ^min[x_jl] ≤ y_j ≤ P ρ^max[x_jl], and t_k is x_jl's treatment     (4.3c, 4.3d)
 * T_i = Σ_jl (x_jl = i) y_j
 * (y_j, x_j) ≥lex (y_{j+1}, x_{j+1})
 * </pre>
 */
final class PartitionOrders<V> implements Items<V> {
    private final Frame<V> frame;
    private final Modeller<V> cp;
    private final Grid grid;
    private final int dummy;
    private final List<List<V>> x = new ArrayList<>();

    PartitionOrders(Frame<V> frame) {
        this.frame = frame;
        this.cp = frame.cp;
        this.grid = frame.grid;
        this.dummy = frame.orders();
        frame.useStocks(frame.levels.stream().map(this::addLevel).toList());
        for (int j = 1; j < x.size() && frame.symmetry; j++) {
            if (frame.levels.get(j - 1).k() == frame.levels.get(j).k()) {
                cp.lexAtLeast(key(j - 1), key(j));
            }
        }
        IntStream.range(0, dummy).forEach(i -> {
            List<List<V>> lengths = IntStream.range(0, x.size())
                    .mapToObj(j -> x.get(j).stream()
                            .map(order -> cp.product(
                                    cp.is(order, i), frame.levels.get(j).length()))
                            .toList())
                    .toList();
            frame.deliver(i, lengths.stream().flatMap(List::stream).toList(), lengths::get);
        });
    }

    private V addLevel(Frame.Slot<V> level) {
        long fitting =
                IntStream.range(0, dummy).mapToLong(i -> frame.across(i, level)).sum();
        int narrowest = IntStream.range(0, dummy).map(grid::width).min().orElseThrow();
        long partitions = Math.min(
                fitting, Math.min(grid.instance().maxPartitions(), grid.stockWidth(level.stock()) / narrowest));
        List<V> orders = new ArrayList<>();
        Linear<V> width = new Linear<>();
        for (int l = 0; l < Math.max(1, partitions); l++) {
            V order = cp.integer(0, dummy);
            orders.add(order);
            width.plus(1, lookUp(order, grid::width, 0));
            between(order, level.length(), grid::minLength, grid::maxLength, frame.longest);
            if (grid.instance().treatments() > 1) {
                between(
                        order,
                        level.treatment(),
                        grid.instance()::treatment,
                        grid.instance()::treatment,
                        grid.instance().treatments());
            }
        }
        x.add(orders);
        V used = cp.any(orders.stream().map(order -> cp.isNot(order, dummy)).toList());
        cp.atMost(width.minus(grid.stockWidth(level.stock()), used), 0);
        return used;
    }

    private void between(V order, V variable, IntUnaryOperator least, IntUnaryOperator most, int cap) {
        cp.atLeast(Linear.of(variable).minus(1, lookUp(order, least, 0)), 0);
        cp.atMost(Linear.of(variable).minus(1, lookUp(order, most, cap)), 0);
    }

    private V lookUp(V order, IntUnaryOperator ofOrder, int ofDummy) {
        return cp.element(
                IntStream.rangeClosed(0, dummy)
                        .map(i -> i == dummy ? ofDummy : ofOrder.applyAsInt(i))
                        .toArray(),
                order);
    }

    private List<V> key(int j) {
        return Stream.concat(Stream.of(frame.levels.get(j).length()), x.get(j).stream())
                .toList();
    }

    @Override
    public List<V> decisions() {
        return x.stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Map<Integer, Integer>> decode(ToIntFunction<V> value) {
        return x.stream()
                .map(orders -> orders.stream()
                        .map(value::applyAsInt)
                        .filter(i -> i != dummy)
                        .collect(Collectors.toMap(i -> i, i -> 1, Integer::sum)))
                .toList();
    }
}
