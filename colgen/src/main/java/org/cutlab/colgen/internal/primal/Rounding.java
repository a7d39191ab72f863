package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.PricingContext;

/**
 * Turns the root's solution into a plan. It fixes the columns that repeat, and takes the other orders in batches that share columns.
 * Each batch gets the stocks that the solution cuts most for it, and a {@link LevelDive} on those. Moves then mend what is lacking.
 */
public final class Rounding {
    /** In stocks. A larger batch has better patterns to choose from, and its effort grows with the cube. */
    private static final int BATCH = 40;

    /** So many copies of a repeated column are left to the dives, which need some play. */
    private static final int UNFIXED = 2;

    /** For each order. By then the penalties have risen so far that more would not help. */
    private static final int MOVES = 10;

    private final GroupedInstance grouped;
    private final Draft draft;
    private final List<Fractional.Share> shares = new ArrayList<>();

    private Rounding(Fractional solution, Draft draft) {
        this.grouped = draft.context.grouped;
        this.draft = draft;
        List<Column> fixed = new ArrayList<>();
        double[] left = grouped.totals.clone();
        for (Fractional.Share share : solution.shares()) {
            int copies = Math.max(0, (int) share.weight() - UNFIXED);
            IntStream.range(0, copies).forEach(copy -> fixed.add(share.column().within(grouped.demands, left)));
            shares.add(new Fractional.Share(share.column(), share.weight() - copies));
        }
        draft.reset(Plans.withoutEmpty(fixed));
    }

    /** Offers the draft once it lacks nothing, or the moves run out. */
    public static void offer(Fractional solution, PricingContext context, Incumbent incumbent, Random random) {
        GroupedInstance grouped = context.grouped;
        int[] orders = IntStream.range(0, grouped.demands.size()).toArray();
        Draft draft = new Draft(context, orders, grouped.counts(), AnnealingTuning.USUAL, random);
        grouped.allGroups.forEach(new Rounding(solution, draft)::cutGroup);
        for (int move = 0; move < MOVES * orders.length && draft.lacking().length > 0; move++) {
            draft.move(AnnealingTuning.USUAL.cold(), Double.POSITIVE_INFINITY);
        }
        incumbent.offerAttempt(draft.columns);
    }

    private void cutGroup(int group) {
        List<Fractional.Share> own =
                shares.stream().filter(share -> share.column().group() == group).toList();
        double stocks = own.stream().mapToDouble(Fractional.Share::weight).sum();
        double size = stocks / Math.ceil(stocks / BATCH);
        List<Integer> waiting = new ArrayList<>(
                IntStream.of(grouped.group(group).orders).boxed().toList());
        waiting.sort(Comparator.comparingDouble(grouped::due));
        double[] amounts = new double[grouped.types.size()];
        double[] ties = new double[grouped.demands.size()];
        BitSet batch = new BitSet();
        for (double taken = 0; !waiting.isEmpty(); ) {
            int next = Collections.max(waiting, Comparator.comparingDouble(i -> ties[i]));
            waiting.remove((Integer) next);
            batch.set(next);
            for (Fractional.Share share : own) {
                Column column = share.column();
                double length = column.bands().stream()
                        .mapToDouble(band -> band.length() * band.pattern().countOf(next))
                        .sum();
                double part = share.weight() * length * grouped.demand(next).width() / column.area();
                if (part > 0) {
                    column.orders().forEach(i -> ties[i] += part);
                    amounts[column.type()] += part;
                    taken += part;
                }
            }
            if (taken >= size + Tolerances.WHOLE || waiting.isEmpty()) {
                draft.start(batch, stocks(amounts), DiveTuning.CAREFUL, Double.POSITIVE_INFINITY);
                batch.clear();
                taken -= size;
                Arrays.fill(amounts, 0);
            }
        }
    }

    /** The types of which most is taken, until they have about the area of all that is. */
    private List<Integer> stocks(double[] amounts) {
        List<Integer> types = new ArrayList<>();
        int[] supply = draft.supply.clone();
        double area = IntStream.range(0, amounts.length)
                .mapToDouble(type -> amounts[type] * grouped.type(type).area())
                .sum();
        while (true) {
            double rest = area;
            Optional<Integer> next = IntStream.range(0, amounts.length)
                    .filter(type -> supply[type] > 0 && grouped.type(type).area() < 2 * rest)
                    .boxed()
                    .max(Comparator.comparingDouble(type -> amounts[type]));
            if (next.isEmpty()) {
                return types;
            }
            types.add(next.get());
            amounts[next.get()]--;
            supply[next.get()]--;
            area -= grouped.type(next.get()).area();
        }
    }
}
