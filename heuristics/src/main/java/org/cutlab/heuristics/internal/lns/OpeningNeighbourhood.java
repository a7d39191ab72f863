package org.cutlab.heuristics.internal.lns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.internal.Noise;

/** Offers an unused stock to an order that needs nothing and has no item yet, and that no other neighbourhood might reach. */
final class OpeningNeighbourhood implements Neighbourhood {
    /** The size of its parts. It takes few steps, too few to adapt them. */
    private static final int COMPANIONS = 3;

    private static final int LEVELS = 6;

    private final Cutter cutter;
    private final Random random;

    OpeningNeighbourhood(Cutter cutter, Random random) {
        this.cutter = cutter;
        this.random = random;
    }

    /** The orders that it is for: those without an item, of which one would pay on some unused stock. */
    static int[] idleOrders(Draft draft) {
        return draft.orders()
                .filter(i -> draft.total(i) < draft.instance.order(i).minLength() / 2
                        && !Noise.exceeds(draft.instance.order(i).minLength(), draft.room(i))
                        && paying(draft, i).length > 0)
                .toArray();
    }

    private static int[] paying(Draft draft, int order) {
        Instance instance = draft.instance;
        return IntStream.range(0, instance.stocks().size())
                .filter(k -> draft.free(k) > 0
                        && instance.fits(order, k)
                        && instance.areaCost(order, k) + instance.stockAreaCost(k) < 0)
                .toArray();
    }

    /** The draft must have an idle order. The seeds play no part. */
    @Override
    public Step step(Draft draft, List<Layout> seeds, double patience) {
        int[] idle = idleOrders(draft);
        int order = idle[random.nextInt(idle.length)];
        int[] stocks = paying(draft, order);
        Slot slot = Slot.unused(stocks[random.nextInt(stocks.length)]);
        Map<Integer, Window> windows = new LinkedHashMap<>();
        IntStream.concat(IntStream.of(order), Picks.best(draft.companions(order), COMPANIONS, i -> random.nextDouble()))
                .forEach(i -> windows.put(i, new Window(0, draft.room(i))));
        Draft trial = new Draft(draft);
        Optional<List<Layout>> fresh = cutter.part(draft.instance, List.of(slot), windows, 1, LEVELS)
                .flatMap(part -> cutter.cut(trial, part, new Cutter.Goal(draft::floor, 0, patience), Optional.empty())
                        .layouts());
        return new Step(fresh.map(layouts -> trial), List.of(), fresh.orElse(List.of()));
    }
}
