package org.cutlab.woodboard.internal.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.cutlab.core.Budget;

/** The most that a panel of the board's full width is worth, by its height. Sizes are in steps. */
final class Panels {
    private static final int MOST_SPLITS = 150;

    private record Section(int width, double value) {}

    /** Precuts from one height to another, none of which is worth more than the bound. */
    private record Range(int from, int to, double bound) {}

    private final int width;
    private final double[] best;
    private final List<List<Section>> sections;
    private final Map<Integer, Double> values = new HashMap<>();
    private final Budget budget;

    Panels(int width, int height, Budget budget) {
        this.width = width;
        this.best = new double[height + 1];
        this.sections = Stream.<List<Section>>generate(ArrayList::new)
                .limit(best.length)
                .toList();
        this.budget = budget;
    }

    /** Takes the worth of a section of this width at each height from one on. Widths must not fall from call to call. */
    void offer(int size, double[] worth, int from) {
        for (int height = from; height < best.length; height++) {
            if (worth[height] > best[height]) {
                best[height] = worth[height];
                sections.get(height).add(new Section(size, worth[height]));
            }
        }
    }

    double whole() {
        return value(best.length - 1);
    }

    /** Two panels, one above the other. A taller panel is worth no less, which bounds a range of precuts by its ends. */
    double inTwo() {
        PriorityQueue<Range> ranges =
                new PriorityQueue<>(Comparator.comparingDouble(Range::bound).reversed());
        ranges.add(range(0, (best.length - 1) / 2));
        for (int split = 0;
                split < MOST_SPLITS
                        && ranges.element().from() < ranges.element().to();
                split++) {
            Range highest = ranges.remove();
            int middle = (highest.from() + highest.to()) / 2;
            ranges.add(range(highest.from(), middle));
            ranges.add(range(middle + 1, highest.to()));
        }
        return ranges.element().bound();
    }

    private Range range(int from, int to) {
        return new Range(from, to, value(to) + value(best.length - 1 - from));
    }

    private double value(int height) {
        return values.computeIfAbsent(height, unseen -> {
            budget.stopIfOver();
            double[] table = new double[width + 1];
            for (Section section : sections.get(height)) {
                for (int room = section.width(); room <= width; room++) {
                    table[room] = Math.max(table[room], table[room - section.width()] + section.value());
                }
            }
            return table[width];
        });
    }
}
