package org.cutlab.models.internal.cpit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.Items;
import org.cutlab.models.internal.cp.Linear;
import org.cutlab.models.internal.cp.Modeller;
import org.cutlab.models.internal.grid.Grid;

/**
 * Luo (2022), model (4.4): x_ip is the level of order i's p-th item, or the dummy level D, which has length 0 and holds any
 * width.
 *
 * <pre>
 * pack(Ω, x, w),  Ω_j ≤ W_j,  count(x, j) ≤ η,  s_j = (count(x, j) > 0)        (4.4b, 4.4g, 4.4h)
 * x_ip ≠ D  ⇒  P ρ_i^min ≤ y[x_ip] ≤ P ρ_i^max, and t[x_ip] is i's treatment   (4.4c, 4.4d)
 * T_i = Σ_p y[x_ip]
 * x_ip ≤ x_i(p+1)
 * </pre>
 */
final class ItemLevels<V> implements Items<V> {
    private final Frame<V> frame;
    private final Modeller<V> cp;
    private final Grid grid;
    private final int dummy;
    private final List<V> lengths;
    private final List<List<V>> x = new ArrayList<>();

    ItemLevels(Frame<V> frame) {
        this.frame = frame;
        this.cp = frame.cp;
        this.grid = frame.grid;
        this.dummy = frame.levels.size();
        this.lengths = byLevel(Frame.Slot::length, 0);
        IntStream.range(0, frame.orders()).forEach(this::addOrder);

        List<V> all = decisions();
        int[] widths = IntStream.range(0, x.size())
                .flatMap(i -> x.get(i).stream().mapToInt(item -> grid.width(i)))
                .toArray();
        long total = Arrays.stream(widths).asLongStream().sum();
        if (total >= Integer.MAX_VALUE / 2) {
            throw new InputException("the items' widths add up to more steps than cp-it can count");
        }
        cp.pack(
                all,
                widths,
                Stream.concat(
                                frame.levels.stream().map(level -> cp.integer(0, grid.stockWidth(level.stock()))),
                                Stream.of(cp.integer(0, (int) total)))
                        .toList());
        int most = Math.min(all.size(), grid.instance().maxPartitions());
        frame.useStocks(IntStream.range(0, dummy)
                .mapToObj(j -> cp.isNot(cp.count(all, j, most), 0))
                .toList());
    }

    private void addOrder(int i) {
        int treatment = grid.instance().treatment(i);
        List<V> treatments = byLevel(Frame.Slot::treatment, treatment);
        List<V> items = new ArrayList<>();
        List<V> parts = new ArrayList<>();
        for (int p = 0; p < grid.maxItems(i); p++) {
            V level = cp.integer(0, dummy);
            V length = cp.element(lengths, level);
            cp.atMost(Linear.of(length), grid.maxLength(i));
            cp.atLeast(Linear.of(length).minus(grid.minLength(i), cp.isNot(level, dummy)), 0);
            if (grid.instance().treatments() > 1) {
                cp.equal(Linear.of(cp.element(treatments, level)), treatment);
            }
            if (frame.symmetry && p > 0) {
                cp.atMost(Linear.of(items.get(p - 1)).minus(1, level), 0);
            }
            items.add(level);
            parts.add(length);
        }
        x.add(items);
        frame.deliver(
                i,
                parts,
                j -> List.of(cp.product(cp.count(items, j, frame.across(i, frame.levels.get(j))), lengths.get(j))));
    }

    private List<V> byLevel(Function<Frame.Slot<V>, V> ofLevel, int ofDummy) {
        return Stream.concat(frame.levels.stream().map(ofLevel), Stream.of(cp.integer(ofDummy, ofDummy)))
                .toList();
    }

    @Override
    public List<V> decisions() {
        return x.stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Map<Integer, Integer>> decode(ToIntFunction<V> value) {
        List<Map<Integer, Integer>> items = Stream.<Map<Integer, Integer>>generate(TreeMap::new)
                .limit(dummy + 1L)
                .toList();
        for (int i = 0; i < x.size(); i++) {
            for (V level : x.get(i)) {
                items.get(value.applyAsInt(level)).merge(i, 1, Integer::sum);
            }
        }
        return items.subList(0, dummy);
    }
}
