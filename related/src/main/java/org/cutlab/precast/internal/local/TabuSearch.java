package org.cutlab.precast.internal.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;
import org.cutlab.precast.Plan;
import org.cutlab.precast.internal.packing.Nesting;
import org.cutlab.precast.internal.packing.PooledPacker;
import org.cutlab.precast.internal.packing.TabuPacker;
import org.cutlab.precast.internal.search.Estimator;
import org.cutlab.precast.internal.search.Progress;
import org.cutlab.precast.internal.search.Search;

/**
 * The tabu search of Furian and Vössner, section 6.2, which tries to empty the weakest bin: first by moving one of its parts, and
 * then by packing it anew together with k bins around it. A move is tabu while the bins that it makes were made recently.
 */
final class TabuSearch {
    private static final int TENURE = 50;

    private final Instance instance;
    private final PooledPacker packer;
    private final Estimator estimator;
    private final int largestK;
    private final Budget budget;
    private final Random random;
    private final Deque<Set<Set<Part>>> tabu = new ArrayDeque<>();
    private List<List<Placement>> bins;
    private int k = 1;
    private int rank;

    TabuSearch(Instance instance, int largestK, Budget budget) {
        this.instance = instance;
        this.packer = new PooledPacker(instance, new TabuPacker(instance.bin(), budget));
        this.estimator = Estimator.scaled(instance);
        this.largestK = largestK;
        this.budget = budget;
        this.random = new Random(budget.seed());
        this.bins = BestFit.of(instance, new Sequences(instance, random).random())
                .plan()
                .bins();
    }

    Plan plan() {
        return new Plan(bins);
    }

    void step() {
        int weakest = IntStream.range(0, bins.size())
                .boxed()
                .sorted(Comparator.comparingLong(n -> area(bins.get(n))))
                .toList()
                .get(rank % bins.size());
        if (movePart(weakest) || repack(weakest)) {
            return;
        }
        if (k < largestK) {
            k++;
        } else {
            diversify();
        }
    }

    /** Turns to the next weakest bin, and after the weaker half splits a random bin in two. */
    private void diversify() {
        k = 1;
        if (++rank > bins.size() / 2) {
            rank = 0;
            int at = random.nextInt(bins.size());
            List<Placement> bin = bins.get(at).stream()
                    .sorted(Comparator.comparingInt(placed -> placed.part().level()))
                    .toList();
            List<List<Placement>> split = replaced(
                    at, at + 1, List.of(bin.subList(0, bin.size() / 2), bin.subList(bin.size() / 2, bin.size())));
            bins = keepsTheRules(split) ? split : bins;
        }
    }

    private boolean movePart(int weakest) {
        for (Placement moved : bins.get(weakest)) {
            for (int target = 0; target < bins.size(); target++) {
                budget.stopIfOver();
                List<Placement> bin = bins.get(target);
                Optional<Placement> place = target != weakest
                                && bin.get(0)
                                        .part()
                                        .quality()
                                        .equals(moved.part().quality())
                        ? Nesting.inBin(instance.bin(), bin, moved.part())
                        : Optional.empty();
                if (place.isPresent()) {
                    List<List<Placement>> trial = new ArrayList<>(bins);
                    trial.set(
                            target, Stream.concat(bin.stream(), place.stream()).toList());
                    trial.set(
                            weakest,
                            bins.get(weakest).stream()
                                    .filter(other -> !other.equals(moved))
                                    .toList());
                    List<List<Placement>> made = List.of(trial.get(target));
                    trial.removeIf(List::isEmpty);
                    if (keepsTheRules(trial) && accept(trial, made)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean repack(int weakest) {
        for (int from = Math.max(0, weakest - k); from <= weakest && from + k < bins.size(); from++) {
            int to = from + k + 1;
            Optional<Plan> anew = new Search(instance, packer, estimator, Search.Limits.SUBSET_SUM, before(to), budget)
                    .from(before(from), label -> {});
            int count = anew.map(plan -> plan.bins().size()).orElse(0);
            if (anew.isPresent()
                    && !sets(anew.get().bins()).equals(sets(bins.subList(from, to)))
                    && accept(replaced(from, to, anew.get().bins()), anew.get().bins())) {
                k = count <= k + 1 ? Math.max(1, k - 1) : k;
                return true;
            }
        }
        return false;
    }

    private boolean accept(List<List<Placement>> trial, List<List<Placement>> made) {
        if (trial.size() < bins.size()) {
            rank = 0;
        } else if (tabu.contains(sets(made))) {
            return false;
        }
        tabu.addLast(sets(made));
        if (tabu.size() > TENURE) {
            tabu.removeFirst();
        }
        bins = trial;
        return true;
    }

    private boolean keepsTheRules(List<List<Placement>> trial) {
        int[] made = new int[instance.stacks().size()];
        for (List<Placement> bin : trial) {
            bin.forEach(at -> made[at.part().stack()]++);
            if (bin.isEmpty()
                    || bin.stream()
                            .anyMatch(at -> at.part().level() >= made[at.part().stack()])
                    || !instance.allows(made, made.length)) {
                return false;
            }
        }
        return true;
    }

    private Progress before(int bin) {
        int[] made = new int[instance.stacks().size()];
        bins.subList(0, bin).forEach(parts -> parts.forEach(at -> made[at.part().stack()]++));
        return new Progress(made);
    }

    private List<List<Placement>> replaced(int from, int to, List<List<Placement>> middle) {
        return Stream.of(bins.subList(0, from), middle, bins.subList(to, bins.size()))
                .flatMap(List::stream)
                .toList();
    }

    private static Set<Set<Part>> sets(List<List<Placement>> some) {
        return some.stream()
                .map(bin -> bin.stream().map(Placement::part).collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static long area(List<Placement> bin) {
        return bin.stream().mapToLong(at -> at.part().area()).sum();
    }
}
