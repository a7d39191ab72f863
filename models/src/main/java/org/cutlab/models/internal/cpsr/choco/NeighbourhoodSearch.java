package org.cutlab.models.internal.cpsr.choco;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.models.internal.choco.Choco;
import org.cutlab.models.internal.cpsr.Horizon;

/**
 * Solves CP_SR on Choco. {@link LeftPacking} over the whole horizon finds the first solution; large neighbourhood search then
 * empties a few stocks at a time and fills them again. On a small model the complete search takes turns with it, with a growing
 * limit, until it has proved the optimum.
 */
public final class NeighbourhoodSearch {
    private static final int SMALL_MODEL_ITEMS = 150;
    private static final int REGION_USED_SLOTS = 12;
    private static final int MOVES_PER_REGION = 60;
    private static final int FAILURES_PER_MOVE = 25;

    private final Horizon horizon;
    private final Budget budget;
    private final Listener<Plan> listener;
    private final ChocoModel model;
    private final Placer placer;
    private final Random random;
    private final Map<Integer, List<Horizon.Placed>> itemsInSlot = new TreeMap<>();
    private double objective = Double.POSITIVE_INFINITY;
    private double reported = Double.POSITIVE_INFINITY;

    private NeighbourhoodSearch(Horizon horizon, Budget budget, Listener<Plan> listener) {
        this.horizon = horizon;
        this.budget = budget;
        this.listener = listener;
        this.model = new ChocoModel(horizon, budget);
        this.placer = new Placer(model);
        this.random = new Random(budget.seed());
    }

    /** Returns only with a proof: the optimum, or +∞ if there is no solution. Otherwise the budget ends it. */
    public static double minimise(Horizon horizon, Budget budget, Listener<Plan> listener) {
        long items = IntStream.range(0, horizon.grid().instance().orders().size())
                .mapToLong(horizon.grid()::maxItems)
                .sum();
        if (items == 0) {
            listener.plan(new Plan(List.of()));
            return 0;
        }
        NeighbourhoodSearch search = new NeighbourhoodSearch(horizon, budget, listener);
        listener.model(search.model.model.getNbVars(), search.model.model.getNbCstrs());
        try {
            return search.run(items <= SMALL_MODEL_ITEMS);
        } finally {
            search.report();
        }
    }

    private double run(boolean small) {
        if (!placer.propagate()) {
            return Double.POSITIVE_INFINITY;
        }
        Map<LeftPacking.State, Double> exhausted = new HashMap<>();
        List<Integer> all = IntStream.range(0, horizon.slots()).boxed().toList();
        for (int round = 0; ; round++) {
            boolean solved = objective < Double.POSITIVE_INFINITY;
            if (small || !solved) {
                LeftPacking search = packing(all, round == 0 || solved ? 0 : random.nextDouble());
                long failures = small ? Math.min(50_000, 2_000L * round) : round;
                if ((small ? search.remembering(exhausted) : search)
                        .search(cutoff(), failures, items -> accept(all, items))) {
                    return objective;
                }
            }
            report();
            if (objective < Double.POSITIVE_INFINITY) {
                improveRegion();
            }
        }
    }

    /** Fixes most of the solution once, and makes many moves in the rest. */
    private void improveRegion() {
        List<Integer> region =
                choose(IntStream.range(0, horizon.slots()).boxed().toList(), REGION_USED_SLOTS, REGION_USED_SLOTS / 2);
        fixAllBut(itemsInSlot.keySet(), region);
        for (int move = 0; move < MOVES_PER_REGION; move++) {
            List<Integer> freed = choose(region, 1 + random.nextInt(3), random.nextInt(2));
            fixAllBut(region, freed);
            packing(freed, random.nextDouble()).search(cutoff(), FAILURES_PER_MOVE, items -> accept(freed, items));
            placer.restore();
        }
        placer.restore();
    }

    private void fixAllBut(Collection<Integer> slots, List<Integer> freed) {
        placer.save();
        if (!placer.placeAll(slots.stream()
                .filter(slot -> !freed.contains(slot))
                .flatMap(slot -> itemsInSlot.getOrDefault(slot, List.of()).stream()))) {
            throw new IllegalStateException("a part of a solution is inconsistent");
        }
    }

    /** Some used and some empty slots in random order. Most of the time, slots that share a treatment come together. */
    private List<Integer> choose(List<Integer> slots, int used, int empty) {
        List<Integer> shuffled = new ArrayList<>(slots);
        Collections.shuffle(shuffled, random);
        List<Integer> filled = new ArrayList<>(
                shuffled.stream().filter(itemsInSlot::containsKey).toList());
        if (!filled.isEmpty() && random.nextInt(3) > 0) {
            int treatment = treatmentIn(filled.get(0));
            filled.sort(Comparator.comparing(slot -> treatmentIn(slot) != treatment));
        }
        List<Integer> chosen = new ArrayList<>(filled.subList(0, Math.min(used, filled.size())));
        shuffled.stream()
                .filter(slot -> !itemsInSlot.containsKey(slot))
                .limit(empty)
                .forEach(chosen::add);
        Collections.shuffle(chosen, random);
        return chosen;
    }

    private int treatmentIn(int slot) {
        return horizon.grid()
                .instance()
                .treatment(Objects.requireNonNull(itemsInSlot.get(slot)).get(0).order());
    }

    private LeftPacking packing(List<Integer> slots, double noise) {
        return new LeftPacking(
                model,
                placer,
                slots.stream().mapToInt(slot -> slot).toArray(),
                new Preferences(horizon.grid(), placer, random, noise),
                budget);
    }

    private double cutoff() {
        return objective == Double.POSITIVE_INFINITY ? objective : Choco.cutoffBelow(objective);
    }

    private void accept(List<Integer> refilled, List<Horizon.Placed> items) {
        objective = model.cost.total();
        refilled.forEach(itemsInSlot::remove);
        items.forEach(item -> itemsInSlot
                .computeIfAbsent(horizon.slotAt(item.start()), slot -> new ArrayList<>())
                .add(item));
        if (reported == Double.POSITIVE_INFINITY) {
            report();
        }
    }

    private void report() {
        if (objective < reported) {
            reported = objective;
            listener.plan(horizon.decode(itemsInSlot.values().stream().flatMap(List::stream)));
        }
    }
}
