package org.cutlab.models.internal.mipco;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.models.internal.mip.Partitions;
import org.cutlab.models.internal.mip.Point;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;

/**
 * Luo (2022), section 4.2.3.2: x_l is 1 if the level has exactly l items of the order, and a_l is their area.
 *
 * <pre>
 * Σ_l x_l ≤ 1                                                   (4.8b)
 * ρ_i^min x_l ≤ y ≤ ρ_i^max x_l + M (1 − x_l)                   (4.6e, 4.6f)
 * l w_i y − l M w_i (1 − x_l) ≤ a_l ≤ l w_i y,  a_l ≤ l M w_i x_l   (4.8e to 4.8g)
 * </pre>
 *
 * M is the largest ρ^max of all orders.
 */
final class CountedPartitions implements Partitions {
    private final List<Variable> x = new ArrayList<>();
    private final List<Variable> a = new ArrayList<>();
    private final double width;

    CountedPartitions(Program program, Place place) {
        this.width = place.order().width();
        for (int l = 1; l <= place.most(); l++) {
            Variable chosen = program.binary("x_" + place.name() + "_" + l);
            Variable area = program.real("a_" + place.name() + "_" + l, 0, Double.POSITIVE_INFINITY);
            place.limitLength(program, chosen);
            place.defineArea(program, area, chosen, l, place.longest());
            x.add(chosen);
            a.add(area);
        }
        program.atMost(Sum.of(x), 1);
    }

    @Override
    public Sum items() {
        Sum items = new Sum();
        for (int l = 1; l <= x.size(); l++) {
            items.plus(l, x.get(l - 1));
        }
        return items;
    }

    @Override
    public Sum area() {
        return Sum.of(a);
    }

    @Override
    public List<Sum> presence() {
        return List.of(Sum.of(x));
    }

    @Override
    public Sum load() {
        return items();
    }

    @Override
    public void assign(Point point, int items, double length) {
        if (items >= 1 && items <= x.size()) {
            point.set(x.get(items - 1), 1);
            point.set(a.get(items - 1), items * width * length);
        }
    }
}
