package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;

/**
 * Frees a few whole stocks of one treatment, and offers the stocks that promise most in their place. One of those may be taken from
 * another treatment, whose freed stocks are then a second part. Estimates cost little beside a run, so each step picks the best of several.
 */
final class StockNeighbourhood implements Neighbourhood {
    private static final int CANDIDATES = 8;

    /** The share of the candidates that try to take a stock from another treatment, and among how many layouts they look for it. */
    private static final double TAKING = 0.6;

    private static final int RIVALS = 6;

    private final Cutter cutter;
    private final Random random;
    private final Picks picks;
    private final Offer.Ranks ranks;

    /** The most stocks of a treatment to free, and the levels on each. With fewer levels, too little can change. */
    private final Size stocks = new Size(2, 2.5, 8);

    private final Size levels = new Size(6, 6, 12);

    /** For each set of orders, how often each set of stocks has been offered. */
    private final Map<List<Integer>, Map<List<Integer>, Integer>> tries = new HashMap<>();

    private record Candidate(List<Offer> offers, int copies) {
        /** For each run of the solver. */
        double promise() {
            return copies
                    * offers.stream().mapToDouble(Offer::promise).average().orElseThrow();
        }
    }

    StockNeighbourhood(Instance instance, Cutter cutter, Random random) {
        this.cutter = cutter;
        this.random = random;
        this.picks = new Picks(random);
        this.ranks = Offer.Ranks.of(instance);
    }

    @Override
    public Step step(Draft draft, List<Layout> seeds, double patience) {
        List<Candidate> candidates =
                Stream.generate(() -> candidate(draft, seeds)).limit(CANDIDATES).toList();
        Candidate best =
                Picks.least(candidates, candidate -> -candidate.promise()).orElseThrow();
        List<Layout> freed =
                best.offers.stream().flatMap(offer -> offer.freed.stream()).toList();
        Draft trial = new Draft(draft);
        freed.forEach(layout -> trial.remove(layout, best.copies));
        best.offers.forEach(offer ->
                tries.computeIfAbsent(offer.orders, unseen -> new HashMap<>()).merge(offer.stocks(), 1, Integer::sum));

        List<Layout> fresh = new ArrayList<>();
        for (int n = 0; n < best.offers.size(); n++) {
            double later = best.offers.stream()
                    .skip(n + 1L)
                    .mapToDouble(Offer::estimate)
                    .sum();
            double allowance = draft.objective() - trial.objective() - best.copies * later;
            Cutter.Goal goal = new Cutter.Goal(draft::floor, allowance, Picks.patience(patience, freed));
            Optional<List<Layout>> cut = cut(best.offers.get(n), best.copies, trial, goal);
            if (cut.isEmpty()) {
                return new Step(Optional.empty(), freed, List.of());
            }
            fresh.addAll(cut.get());
        }
        return new Step(Optional.of(trial), freed, fresh);
    }

    private Optional<List<Layout>> cut(Offer offer, int copies, Draft trial, Cutter.Goal goal) {
        Map<Integer, Window> windows = cutter.windows(trial, offer.orders, goal.floors(), random.nextBoolean());
        if (offer.stocks().isEmpty() && windows.values().stream().allMatch(window -> window.least() == 0)) {
            return Optional.of(List.of());
        }
        List<Cut> old = offer.freed.stream().map(layout -> layout.cut).toList();
        Cutter.Result result = cutter.part(
                        trial.instance, Slot.of(ranks.stocks(offer.stocks())), windows, copies, levels.draw(random))
                .map(part -> cutter.cut(
                        trial,
                        part,
                        goal,
                        offer.stocks().equals(offer.old)
                                ? part.inward(old, Collections.nCopies(old.size(), Optional.empty()))
                                : Optional.empty()))
                .orElse(Cutter.Result.NOT_RUN);
        stocks.adapt(result.difficulty());
        levels.adapt(result.difficulty());
        return result.layouts();
    }

    private Candidate candidate(Draft draft, List<Layout> seeds) {
        Layout seed = picks.seed(seeds);
        List<Layout> own = around(seed, draft);
        Optional<Layout> rival = random.nextDouble() < TAKING ? rival(seed, seeds, draft.instance) : Optional.empty();
        List<Layout> others = rival.map(layout -> around(layout, draft)).orElse(List.of());
        int copies = picks.copies(Stream.concat(own.stream(), others.stream()).toList(), draft);
        int[] supply =
                ranks.stockAt().stream().mapToInt(k -> draft.free(k) / copies).toArray();

        Offer first = offer(own, copies, draft);
        first.old.forEach(rank -> supply[rank]++);
        if (rival.isEmpty()) {
            first.choose(first.old, supply, -1, random);
            return new Candidate(List.of(first), copies);
        }
        int taken = ranks.of(rival.get());
        int given = ranks.of(seed);
        supply[taken]++;
        first.choose(exchanged(first.old, given, List.of(taken)), supply, taken, random);
        first.stocks().forEach(rank -> supply[rank]--);

        Offer second = offer(others, copies, draft);
        List<Integer> inReturn = supply[given] > 0 ? List.of(given) : List.of();
        exchanged(second.old, taken, List.of()).forEach(rank -> supply[rank]++);
        second.choose(exchanged(second.old, taken, inReturn), supply, -1, random);
        return new Candidate(List.of(first, second), copies);
    }

    private List<Layout> around(Layout seed, Draft draft) {
        return picks.around(seed, 1 + random.nextInt(stocks.draw(random)), draft);
    }

    private Offer offer(List<Layout> freed, int copies, Draft draft) {
        List<Integer> orders =
                picks.orders(freed.stream().map(layout -> layout.cut).toList(), draft);
        return new Offer(draft, freed, copies, orders, ranks, tries.getOrDefault(orders, Map.of()));
    }

    private static List<Integer> exchanged(List<Integer> ranks, int out, List<Integer> in) {
        List<Integer> changed = new ArrayList<>(ranks);
        changed.remove(Integer.valueOf(out));
        changed.addAll(in);
        Collections.sort(changed);
        return changed;
    }

    /** Of a few layouts of other treatments on stocks that suit the seed better, the one with which an exchange would gain most. */
    private Optional<Layout> rival(Layout seed, List<Layout> layouts, Instance instance) {
        return random.ints(RIVALS, 0, layouts.size())
                .mapToObj(layouts::get)
                .filter(other -> other.treatment() != seed.treatment()
                        && instance.fits(seed.orders[0], other.stock())
                        && seed.costOn(other.stock()) < seed.cost())
                .min(Comparator.comparingDouble(
                        other -> seed.costOn(other.stock()) + other.costOn(seed.stock()) - other.cost()));
    }
}
