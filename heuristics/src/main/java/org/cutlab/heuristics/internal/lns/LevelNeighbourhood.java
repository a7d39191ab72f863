package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Level;

/** Frees a level or two on each of a few stocks, and leaves the others where they are. A level that is repeated may be freed with its repeats. */
final class LevelNeighbourhood implements Neighbourhood {
    /** The share of the stocks that lose a second level, so that the two can trade length. */
    private static final double SECOND_LEVEL = 0.4;

    private final Cutter cutter;
    private final Random random;
    private final Picks picks;
    private final Size stocks = new Size(2, 3, 12);

    LevelNeighbourhood(Cutter cutter, Random random) {
        this.cutter = cutter;
        this.random = random;
        this.picks = new Picks(random);
    }

    @Override
    public Step step(Draft draft, List<Layout> seeds, double patience) {
        List<Layout> freed = picks.around(picks.seed(seeds), stocks.draw(random), draft);
        int copies = picks.copies(freed, draft);
        List<Level> chosen = freed.stream().map(this::narrowLevel).toList();
        int repeats = picks.someOf(IntStream.range(0, freed.size())
                .map(n -> Collections.frequency(freed.get(n).cut.levels(), chosen.get(n)))
                .min()
                .orElseThrow());

        Draft trial = new Draft(draft);
        List<Cut> old = new ArrayList<>();
        List<Optional<Layout>> hosts = new ArrayList<>();
        for (Layout layout : freed) {
            List<Level> kept = new ArrayList<>(layout.cut.levels());
            List<Level> taken = new ArrayList<>();
            take(chosen.get(old.size()), repeats, kept, taken);
            if (random.nextDouble() < SECOND_LEVEL && !kept.isEmpty()) {
                take(kept.get(random.nextInt(kept.size())), repeats, kept, taken);
            }
            trial.remove(layout, copies);
            hosts.add(trial.add(new Cut(layout.stock(), kept), copies));
            old.add(new Cut(layout.stock(), taken));
        }

        Map<Integer, Window> windows =
                cutter.windows(trial, picks.orders(old, draft), draft::floor, random.nextBoolean());
        Cutter.Goal goal =
                new Cutter.Goal(draft::floor, draft.objective() - trial.objective(), Picks.patience(patience, freed));
        Cutter.Result result = Part.of(draft.instance, slots(old, hosts), windows, copies, repeats)
                .map(part -> cutter.cut(trial, part, goal, part.inward(old, hosts)))
                .orElse(Cutter.Result.NOT_RUN);
        stocks.adapt(result.difficulty());
        hosts.forEach(host -> host.ifPresent(kept -> kept.failures = freed.get(0).failures));
        return new Step(
                result.layouts().map(fresh -> trial), freed, result.layouts().orElse(List.of()));
    }

    /** The length behind what is kept of each stock, or the whole stock where nothing is. */
    private static List<Slot> slots(List<Cut> old, List<Optional<Layout>> hosts) {
        List<Slot> slots = new ArrayList<>(Slot.of(IntStream.range(0, old.size())
                .filter(n -> hosts.get(n).isEmpty())
                .mapToObj(n -> old.get(n).stock())
                .toList()));
        hosts.forEach(host -> host.map(Slot::behind).ifPresent(slots::add));
        return slots;
    }

    /** The narrower of two of its levels at random. */
    private Level narrowLevel(Layout layout) {
        List<Level> levels = layout.cut.levels();
        Level one = levels.get(random.nextInt(levels.size()));
        Level other = levels.get(random.nextInt(levels.size()));
        return layout.width(one) <= layout.width(other) ? one : other;
    }

    private static void take(Level level, int repeats, List<Level> kept, List<Level> taken) {
        if (Collections.frequency(kept, level) >= repeats) {
            for (int n = 0; n < repeats; n++) {
                kept.remove(level);
                taken.add(level);
            }
        }
    }
}
