package org.cutlab.heuristics.internal.sequential.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutlab.heuristics.internal.sequential.levels.LevelTask.Demand;
import org.cutlab.heuristics.internal.sequential.levels.LevelTask.Width;
import org.cutlab.heuristics.internal.sequential.step.Overlap;

/**
 * Step 2 on a small part of its model, in which levels come in batches of equal copies. A batch of m levels is one level of a task
 * whose demands are divided by m, so every {@link LevelMaker} can solve it.
 *
 * <p>With so few distinct levels, step 3 has little freedom. So the orders of one task are held to the numbers of items that meet
 * their areas at one common length. Those for which no multiple of m does so follow in further tasks.
 */
public final class Batches {
    private static final int LENGTH_STEPS = 16;

    private final LevelTask whole;
    private final long variables;

    /** The demands at each of some lengths, spread evenly over those that the group allows. */
    private final List<List<Demand>> byLength;

    /** @param variables about how many each task may have */
    public Batches(LevelTask whole, long variables) {
        this.whole = whole;
        this.variables = variables;
        this.byLength = IntStream.rangeClosed(0, LENGTH_STEPS)
                .mapToObj(step -> demandsAt((double) step / LENGTH_STEPS))
                .toList();
    }

    private List<Demand> demandsAt(double share) {
        Overlap overlap = Overlap.of(
                whole.instance(), whole.demands().stream().map(Demand::order).toList());
        double length = Math.min(overlap.greatest(), overlap.least() + share * (overlap.greatest() - overlap.least()));
        return whole.demands().stream()
                .map(demand -> Demand.of(demand.order(), overlap.narrow(demand.order(), length, length)))
                .toList();
    }

    /** A solution of the whole task, if the solver has one for each of the small tasks. */
    public Optional<List<Row>> pack(Function<LevelTask, Optional<List<Row>>> solver) {
        List<Row> rows = new ArrayList<>();
        Set<Integer> open =
                new HashSet<>(whole.demands().stream().map(Demand::order).toList());
        while (!open.isEmpty()) {
            int copies = copies(open, rows);
            LevelTask task = task(open, copies, rows);
            Optional<List<Row>> found = solver.apply(task);
            if (found.isEmpty()) {
                return found;
            }
            found.get().forEach(row -> rows.addAll(Collections.nCopies(copies, row)));
            task.demands().forEach(demand -> open.remove(demand.order()));
        }
        return Optional.of(rows);
    }

    private int copies(Set<Integer> open, List<Row> used) {
        int copies = 1;
        while (task(open, copies, used).size() > variables) {
            LevelTask next = task(open, 2 * copies, used);
            if (next.demands().isEmpty() || next.room() < next.need()) {
                break;
            }
            copies *= 2;
        }
        return copies;
    }

    /** At the length that serves the most orders. Single levels take the orders that none of the lengths serves. */
    private List<Demand> demands(Set<Integer> open, int copies) {
        List<Demand> most = byLength.stream()
                .map(demands -> divided(demands, open, copies))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        return most.isEmpty() && copies == 1
                ? whole.demands().stream()
                        .filter(demand -> open.contains(demand.order()))
                        .toList()
                : most;
    }

    private static List<Demand> divided(List<Demand> demands, Set<Integer> open, int copies) {
        return demands.stream()
                .filter(demand -> open.contains(demand.order()))
                .map(demand -> new Demand(
                        demand.order(),
                        demand.width(),
                        -Math.floorDiv(-demand.least(), copies),
                        demand.most() / copies))
                .filter(demand -> demand.least() <= demand.most())
                .toList();
    }

    /** The widths share the levels that the demands can need, in proportion to those that each has left. */
    private LevelTask task(Set<Integer> open, int copies, List<Row> used) {
        List<Demand> demands = demands(open, copies);
        int[] left = whole.widths().stream().mapToInt(Width::levels).toArray();
        used.forEach(row -> left[row.width()]--);
        double all = Math.max(1, Arrays.stream(left).asLongStream().sum());
        double useful = whole.widths().stream()
                .mapToDouble(width -> LevelTask.useful(whole.instance(), demands, width.width()))
                .max()
                .orElse(0);
        List<Width> widths = new ArrayList<>();
        double due = 0;
        for (int h = 0; h < left.length; h++) {
            due += useful * left[h] / all;
            int levels = Math.min(left[h] / copies, (int) Math.ceil(due));
            due -= levels;
            widths.add(whole.widths().get(h).with(levels));
        }
        return new LevelTask(whole.instance(), demands, widths);
    }
}
