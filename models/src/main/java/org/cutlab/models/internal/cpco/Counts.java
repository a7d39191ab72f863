package org.cutlab.models.internal.cpco;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.cutlab.coil.Instance;
import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.Items;
import org.cutlab.models.internal.cp.Linear;
import org.cutlab.models.internal.cp.Modeller;
import org.cutlab.models.internal.grid.Grid;

/**
 * Luo (2022), model (4.2): x_ij counts order i's items on level j.
 *
 * <pre>
 * Σ_i w_i x_ij ≤ W_j s_j,  Σ_i x_ij ≤ η,  s_j = any(x_ij > 0)      (4.2b, 4.2h)
 * x_ij > 0  ⇒  P ρ_i^min ≤ y_j ≤ P ρ_i^max, and t_k is i's treatment    (4.2c, 4.2d)
 * T_i = Σ_j x_ij y_j
 * </pre>
 */
final class Counts<V> implements Items<V> {
    private final Frame<V> frame;
    private final Modeller<V> cp;
    private final Grid grid;
    private final List<Map<Integer, V>> x = new ArrayList<>();

    Counts(Frame<V> frame) {
        this.frame = frame;
        this.cp = frame.cp;
        this.grid = frame.grid;
        frame.useStocks(frame.levels.stream().map(this::addLevel).toList());
        for (int i = 0; i < frame.orders(); i++) {
            Map<Integer, V> lengths = new TreeMap<>();
            for (int j = 0; j < x.size(); j++) {
                V count = x.get(j).get(i);
                if (count != null) {
                    lengths.put(j, cp.product(count, frame.levels.get(j).length()));
                }
            }
            frame.deliver(i, List.copyOf(lengths.values()), j -> List.of(Objects.requireNonNull(lengths.get(j))));
        }
    }

    private V addLevel(Frame.Slot<V> level) {
        Map<Integer, V> counts = new TreeMap<>();
        List<V> present = new ArrayList<>();
        Linear<V> width = new Linear<>();
        for (int i = 0; i < frame.orders(); i++) {
            if (frame.across(i, level) > 0) {
                V count = cp.integer(0, frame.across(i, level));
                V here = cp.isNot(count, 0);
                within(level.length(), frame.longest, here, grid.minLength(i), grid.maxLength(i));
                if (grid.instance().treatments() > 1) {
                    int treatment = grid.instance().treatment(i);
                    within(level.treatment(), grid.instance().treatments(), here, treatment, treatment);
                }
                counts.put(i, count);
                present.add(here);
                width.plus(grid.width(i), count);
            }
        }
        x.add(counts);
        if (counts.isEmpty()) {
            return cp.integer(0, 0);
        }
        V used = cp.any(present);
        cp.atMost(width.minus(grid.stockWidth(level.stock()), used), 0);
        if (grid.instance().maxPartitions() != Instance.UNLIMITED) {
            cp.atMost(Linear.sum(List.copyOf(counts.values())), grid.instance().maxPartitions());
        }
        return used;
    }

    /** If the flag is 1, a variable that never passes the cap lies in an interval. */
    private void within(V variable, int cap, V flag, int least, int most) {
        cp.atLeast(Linear.of(variable).minus(least, flag), 0);
        cp.atMost(Linear.of(variable).plus(cap - most, flag), cap);
    }

    @Override
    public List<V> decisions() {
        return x.stream().flatMap(counts -> counts.values().stream()).toList();
    }

    @Override
    public List<Map<Integer, Integer>> decode(ToIntFunction<V> value) {
        return x.stream()
                .map(counts -> counts.entrySet().stream()
                        .filter(entry -> value.applyAsInt(entry.getValue()) > 0)
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> value.applyAsInt(entry.getValue()))))
                .toList();
    }
}
