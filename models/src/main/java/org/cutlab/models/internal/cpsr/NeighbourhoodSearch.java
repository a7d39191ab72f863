package org.cutlab.models.internal.cpsr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.engines.ChocoRun;
import org.cutlab.models.internal.parts.StockSets;

/**
 * The tailored search of CP_SR, with a loop of its own. {@link LeftPacking} over the whole horizon finds the first solution; large
 * neighbourhood search then empties a few stocks at a time and fills them again. On a small model the complete search takes turns with
 * it, with a growing limit, until it has proved the optimum. Every placement is propagated, and the model has the last word on each
 * solution that is reported.
 */
public final class NeighbourhoodSearch {
    private static final int SMALL_MODEL_ITEMS = 150;
    private static final int REGION_USED_PERIODS = 12;
    private static final int MOVES_PER_REGION = 60;
    private static final int FAILURES_PER_MOVE = 25;

    private record Packing(Map<Integer, List<PlacedItem>> itemsInPeriod, double objective) {}

    private final Budget budget;
    private final Placer placer;
    private final Random random;
    private final List<Integer> all;
    private Packing current = new Packing(Map.of(), Double.POSITIVE_INFINITY);
    private Packing accepted = current;

    /** Whether the model has refused a solution, as only a rule that the search does not know can make it. */
    private boolean refused;

    private NeighbourhoodSearch(ChocoRun choco, Horizon horizon) {
        this.budget = choco.budget();
        this.placer = new Placer(choco, horizon);
        this.random = new Random(budget.seed());
        this.all = IntStream.range(0, placer.periods().size()).boxed().toList();
    }

    /** Returns only with a proof. Otherwise the budget ends it. */
    public static boolean run(ChocoRun choco, Horizon horizon) {
        NeighbourhoodSearch search = new NeighbourhoodSearch(choco, horizon);
        try {
            return !search.placer.propagate() || search.run(horizon.itemCount() <= SMALL_MODEL_ITEMS);
        } finally {
            choco.count("nodes", (double) search.placer.nodes());
        }
    }

    private boolean run(boolean small) {
        Map<LeftPacking.State, Double> exhausted = new HashMap<>();
        for (int round = 0; ; round++) {
            boolean solved = isSolved();
            if (small || !solved) {
                LeftPacking search = packing(all, round == 0 || solved ? 0 : random.nextDouble());
                long failures = small ? Math.min(50_000, 2_000L * round) : round;
                if (reporting(
                                all,
                                () -> (small ? search.remembering(exhausted) : search)
                                        .search(cutoff(), failures, items -> improve(all, items)))
                        && !refused) {
                    return true;
                }
            }
            if (isSolved()) {
                improveRegion();
            }
        }
    }

    private boolean isSolved() {
        return current.objective() < Double.POSITIVE_INFINITY;
    }

    /** Runs a search in some open periods, and then puts its best solution to the model, even if the budget ends it. */
    private boolean reporting(List<Integer> open, BooleanSupplier search) {
        int mark = placer.save();
        try {
            return search.getAsBoolean();
        } finally {
            placer.restore(mark);
            if (current.objective() < accepted.objective()) {
                placer.save();
                boolean valid = placer.placeAll(itemsIn(open.stream())) && placer.complete();
                placer.restore(mark);
                refused |= !valid;
                accepted = valid ? current : accepted;
                current = accepted;
            }
        }
    }

    /** Fixes most of the solution once, and makes many moves in the rest. */
    private void improveRegion() {
        List<Integer> region = choose(all, REGION_USED_PERIODS, REGION_USED_PERIODS / 2);
        withAllBut(
                all,
                region,
                () -> reporting(region, () -> {
                    for (int move = 0; move < MOVES_PER_REGION; move++) {
                        List<Integer> freed = choose(region, 1 + random.nextInt(3), random.nextInt(2));
                        withAllBut(
                                region,
                                freed,
                                () -> packing(freed, random.nextDouble())
                                        .search(cutoff(), FAILURES_PER_MOVE, items -> improve(freed, items)));
                    }
                    return false;
                }));
    }

    private void withAllBut(List<Integer> periods, List<Integer> freed, Runnable search) {
        budget.stopIfOver();
        int mark = placer.save();
        if (placer.placeAll(itemsIn(periods.stream().filter(period -> !freed.contains(period))))) {
            search.run();
        }
        placer.restore(mark);
    }

    private Stream<PlacedItem> itemsIn(Stream<Integer> periods) {
        return periods.flatMap(period -> current.itemsInPeriod().getOrDefault(period, List.of()).stream());
    }

    /** Some used and some empty periods in random order. Most of the time, those that share a treatment come together. */
    private List<Integer> choose(List<Integer> periods, int used, int empty) {
        List<Integer> shuffled = new ArrayList<>(periods);
        Collections.shuffle(shuffled, random);
        List<Integer> chosen = StockSets.toEmpty(
                shuffled.stream().filter(current.itemsInPeriod()::containsKey).toList(),
                used,
                (first, other) -> treatmentIn(first) == treatmentIn(other),
                random);
        shuffled.stream()
                .filter(period -> !current.itemsInPeriod().containsKey(period))
                .limit(empty)
                .forEach(chosen::add);
        Collections.shuffle(chosen, random);
        return chosen;
    }

    private int treatmentIn(int period) {
        return placer.grid()
                .instance()
                .treatment(Objects.requireNonNull(current.itemsInPeriod().get(period))
                        .get(0)
                        .order());
    }

    private LeftPacking packing(List<Integer> periods, double noise) {
        return new LeftPacking(
                placer,
                periods.stream().mapToInt(period -> period).toArray(),
                new Preferences(placer.grid(), placer, random, noise),
                budget);
    }

    private double cutoff() {
        return placer.cutoff().below(current.objective());
    }

    private void improve(List<Integer> refilled, List<PlacedItem> items) {
        Map<Integer, List<PlacedItem>> changed = new HashMap<>(current.itemsInPeriod());
        refilled.forEach(changed::remove);
        items.forEach(item -> changed.computeIfAbsent(placer.periods().at(item.start()), period -> new ArrayList<>())
                .add(item));
        current = new Packing(changed, placer.cost());
    }
}
