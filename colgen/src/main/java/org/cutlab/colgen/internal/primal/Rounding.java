package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Indices;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.relaxation.AggregateColumn;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/**
 * Turns the root's solution into a plan. It fixes the columns that repeat, and takes the rest of the orders in random batches, by due date.
 * A batch gets the stocks that its own relaxation takes at the root's prices, and a {@link LevelDive} on those. Moves then mend what is lacking.
 */
public final class Rounding {
    // In stocks. A larger batch has better patterns to choose from, and its effort grows with the cube.
    private static final int BATCH = 45;
    // So many copies of a repeated column are left to the dives, which need some play.
    private static final int UNFIXED = 2;
    // For each order. By then the penalties have risen so far that more would not help.
    private static final int MOVES = 10;

    private final GroupedInstance grouped;
    private final Root root;
    private final Draft draft;

    private Rounding(Root root, Draft draft) {
        this.grouped = root.grouped();
        this.root = root;
        this.draft = draft;
        List<Column> fixed = new ArrayList<>();
        double[] left = grouped.totals.clone();
        for (Fractional.Share share : root.solution().shares()) {
            share.wholeCopies().stream().skip(UNFIXED).forEach(copy -> fixed.add(copy.within(grouped.demands, left)));
        }
        draft.reset(Plans.withoutEmpty(fixed));
    }

    /** Offers the draft once it lacks nothing, or the moves run out. */
    public static void offer(Root root, PricingContext context, Incumbent incumbent, Random random) {
        int[] orders = IntStream.range(0, context.grouped.demands.size()).toArray();
        Draft draft = new Draft(context, orders, context.grouped.counts(), AnnealingTuning.USUAL, random);
        Rounding rounding = new Rounding(root, draft);
        context.grouped.allGroups.forEach(group -> rounding.cutGroup(group, random));
        for (int move = 0; move < MOVES * orders.length && draft.lacking().length > 0; move++) {
            draft.move(AnnealingTuning.USUAL.cold(), Double.POSITIVE_INFINITY);
        }
        incumbent.offerAttempt(draft.columns);
    }

    private void cutGroup(int group, Random random) {
        IntToDoubleFunction stocks =
                i -> (grouped.totals[i] - draft.totals[i]) * grouped.demand(i).width() / grouped.areaUnit;
        double[] lots = random.doubles(draft.totals.length).toArray();
        int[] shuffled = Indices.sortedBy(IntStream.of(grouped.group(group).orders), i -> lots[i]);
        double all = IntStream.of(shuffled).mapToDouble(stocks).sum();
        Map<Integer, BitSet> batches = new TreeMap<>();
        double before = 0;
        for (int i : Indices.sortedBy(IntStream.of(shuffled), grouped::due)) {
            int number = (int) ((before + stocks.applyAsDouble(i) / 2) / all * Math.ceil(all / BATCH));
            batches.computeIfAbsent(number, unseen -> new BitSet()).set(i);
            before += stocks.applyAsDouble(i);
        }
        double[] prices = root.stockPrices().prices();
        Subproblem priced = Subproblem.of(grouped, List.of(group)).withPrices(prices);
        for (BitSet batch : batches.values()) {
            Subproblem problem = priced.after(draft.columns).only(batch);
            try (ColumnGeneration relaxation = new ColumnGeneration(problem, root.seeds(), draft.context)) {
                relaxation.keepPenalty();
                Optional<Fractional> solution = relaxation.solve(Double.POSITIVE_INFINITY, grouped.costUnit / 100);
                draft.start(batch, solution.map(this::stocks).orElse(List.of()), DiveTuning.CAREFUL, Double.MAX_VALUE);
            }
        }
    }

    /** The types of which most is taken, until they have about the area of all that is. */
    private List<Integer> stocks(Fractional solution) {
        List<Map.Entry<Integer, Double>> copies = new ArrayList<>();
        double area = 0;
        for (AggregateColumn sum : solution.aggregates()) {
            area += sum.stocks() * grouped.type(sum.type()).area();
            for (int copy = 0; copy < Math.min(sum.stocks(), draft.supply[sum.type()]); copy++) {
                copies.add(Map.entry(sum.type(), copy - sum.stocks()));
            }
        }
        copies.sort(Map.Entry.comparingByValue());
        List<Integer> types = new ArrayList<>();
        for (Map.Entry<Integer, Double> copy : copies) {
            if (grouped.type(copy.getKey()).area() < 2 * area) {
                area -= grouped.type(copy.getKey()).area();
                types.add(copy.getKey());
            }
        }
        return types;
    }
}
