package org.cutlab.models.internal.mipas;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.models.internal.mip.Partitions;
import org.cutlab.models.internal.mip.Point;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;

/**
 * Luo (2022), section 4.2.3.1: x_l is 1 if the order's l-th item is on the level, and a_l is that item's area.
 *
 * <pre>
 * ρ_i^min x_l ≤ y ≤ ρ_i^max x_l + M (1 − x_l)                   (4.6e, 4.6f)
 * w_i y − M w_i (1 − x_l) ≤ a_l ≤ w_i y,  a_l ≤ ρ_i^max w_i x_l   (4.6i to 4.6k)
 * x_l ≥ x_{l+1}                                                 (4.7a)
 * </pre>
 *
 * M is the largest ρ^max of all orders.
 */
final class AssignedPartitions implements Partitions {
    private final List<Variable> x = new ArrayList<>();
    private final List<Variable> a = new ArrayList<>();
    private final double width;
    private final boolean ordered;

    AssignedPartitions(Program program, Place place, boolean ordered) {
        this.width = place.order().width();
        this.ordered = ordered;
        for (int l = 0; l < place.most(); l++) {
            x.add(program.binary("x_" + place.name() + "_" + l));
            a.add(program.real("a_" + place.name() + "_" + l, 0, Double.POSITIVE_INFINITY));
            place.limitLength(program, x.get(l));
            place.defineArea(program, a.get(l), x.get(l), 1, place.order().maxLength());
            if (ordered && l > 0) {
                program.atLeast(Sum.of(x.get(l - 1)).minus(1, x.get(l)), 0);
            }
        }
    }

    @Override
    public Sum items() {
        return Sum.of(x);
    }

    @Override
    public Sum area() {
        return Sum.of(a);
    }

    /** The first item speaks for all only when they are ordered. */
    @Override
    public List<Sum> presence() {
        return x.stream().limit(ordered ? 1 : x.size()).map(Sum::of).toList();
    }

    @Override
    public Sum load() {
        return ordered ? Sum.of(x.get(0)) : items();
    }

    @Override
    public void assign(Point point, int items, double length) {
        for (int l = 0; l < Math.min(items, x.size()); l++) {
            point.set(x.get(l), 1);
            point.set(a.get(l), width * length);
        }
    }
}
