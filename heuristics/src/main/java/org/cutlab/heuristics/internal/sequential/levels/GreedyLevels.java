package org.cutlab.heuristics.internal.sequential.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.core.Budget;

/**
 * A start for step 2; not in the thesis. It finds a well-filled level, repeats it while its items last, and goes on. Each
 * level holds the order with the most items left, so that narrow items are not left over for the end.
 */
public final class GreedyLevels {
    private static final int NODES_PER_WIDTH = 200;

    private final LevelTask task;
    private final int[] left;
    private final int[] supply;
    private final int[] counts;
    private int[] sequence = {};
    private int[] best = {};
    private int bestWidth;
    private double bestFill;
    private int nodes;

    private GreedyLevels(LevelTask task) {
        this.task = task;
        this.left = task.demands().stream().mapToInt(LevelTask.Demand::most).toArray();
        this.supply = task.widths().stream().mapToInt(LevelTask.Width::levels).toArray();
        this.counts = new int[left.length];
    }

    /** A solution of the task; empty if the levels run out first. */
    public static Optional<List<Row>> pack(LevelTask task, Budget budget) {
        return new GreedyLevels(task).pack(budget);
    }

    private Optional<List<Row>> pack(Budget budget) {
        List<Row> rows = new ArrayList<>();
        while (findLevel()) {
            budget.stopIfOver();
            Row row = task.row(bestWidth, best).orElseThrow();
            boolean pays = task.objective(List.of(row)) < 0;
            if (!pays && !owes(sequence[0])) {
                break;
            }
            do {
                rows.add(row);
                supply[bestWidth]--;
                Arrays.setAll(left, d -> left[d] - best[d]);
            } while (supply[bestWidth] > 0
                    && (pays || owes(sequence[0]))
                    && IntStream.range(0, left.length).allMatch(d -> left[d] >= best[d]));
        }
        return IntStream.range(0, left.length).anyMatch(this::owes) ? Optional.empty() : Optional.of(rows);
    }

    private boolean owes(int d) {
        return left[d] > task.demands().get(d).most() - task.demands().get(d).least();
    }

    private boolean findLevel() {
        sequence = IntStream.range(0, left.length)
                .filter(d -> left[d] > 0)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(d -> !owes(d)).thenComparing(d -> -left[d]))
                .mapToInt(d -> d)
                .toArray();
        bestFill = 0;
        for (int h = 0; h < supply.length && sequence.length > 0; h++) {
            nodes = 0;
            if (supply[h] > 0) {
                fill(h, 0, 0, 0);
            }
        }
        return bestFill > 0;
    }

    private void fill(int h, int position, double used, int items) {
        double width = task.widths().get(h).width();
        if (used / width > bestFill + 1e-9) {
            bestFill = used / width;
            bestWidth = h;
            best = counts.clone();
        }
        if (position == sequence.length || items == task.instance().maxPartitions()) {
            return;
        }
        int d = sequence[position];
        double each = task.demands().get(d).width();
        int most = (int) Math.min(
                Math.min(left[d], task.instance().maxPartitions() - items), (Noise.above(width) - used) / each);
        nodes += most > 0 ? 1 : 0;
        for (counts[d] = most;
                counts[d] >= (position == 0 ? 1 : 0) && nodes <= NODES_PER_WIDTH && bestFill < 1;
                counts[d]--) {
            fill(h, position + 1, used + counts[d] * each, items + counts[d]);
        }
        counts[d] = 0;
    }
}
