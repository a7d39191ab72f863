package org.cutlab.colgen.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;

/**
 * Prices levels when there are too many patterns to list. The orders that admit a length change only at their intervals' ends,
 * so there is one knapsack for each piece of the length axis. Halving the axis lets neighbouring pieces share a {@link
 * KnapsackTable} for the orders that span both, so an order enters O(log n) tables.
 */
final class WidthKnapsack implements LevelPricer {
    private record Piece(double from, double to) {}

    /** The searches of one call share so many nodes. One that runs out reports how much it may have missed. */
    private static final int NODES = 40_000;

    private static final int FEWEST_NODES = 10;

    private final List<Demand> demands;
    private final int[] orders;
    private final KnapsackTable table;

    WidthKnapsack(List<Demand> demands, int[] orders, int partitions, Effort effort) {
        this.demands = demands;
        this.orders = orders;
        this.table = new KnapsackTable(demands, orders, partitions, effort);
    }

    @Override
    public List<LevelCandidates> price(Profits profits, double[] wanted, double[] widths) {
        double widest = widths[widths.length - 1];
        // The table's search starts from the last order pushed, which should be the densest.
        List<Integer> useful = Arrays.stream(orders)
                .filter(i -> profits.perLength[i] > 0
                        && demands.get(i).hasItemIn(wanted[i])
                        && demands.get(i).width() <= widest)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> profits.perLength[i] / demands.get(i).width()))
                .toList();
        table.reset(useful, widest);
        List<Piece> pieces = pieces(useful);
        Sweep sweep = new Sweep(
                profits.perLength, wanted, widths, NODES / Math.max(1, pieces.size() * widths.length) + FEWEST_NODES);
        sweep.visit(pieces, useful);
        return IntStream.range(0, widths.length)
                .mapToObj(w -> new LevelCandidates(sweep.offers.get(w), sweep.excess[w]))
                .toList();
    }

    /** The stretches between interval ends, and each single length at which one interval ends and one begins. */
    private List<Piece> pieces(List<Integer> useful) {
        double[] starts = useful.stream()
                .mapToDouble(i -> demands.get(i).shortest())
                .sorted()
                .toArray();
        double[] ends = useful.stream()
                .mapToDouble(i -> demands.get(i).longest())
                .sorted()
                .toArray();
        double[] points = DoubleStream.concat(Arrays.stream(starts), Arrays.stream(ends))
                .sorted()
                .distinct()
                .toArray();
        List<Piece> pieces = new ArrayList<>();
        for (int n = 0; n < points.length; n++) {
            if (Arrays.binarySearch(starts, points[n]) >= 0 && Arrays.binarySearch(ends, points[n]) >= 0) {
                pieces.add(new Piece(points[n], points[n]));
            }
            if (n + 1 < points.length) {
                pieces.add(new Piece(points[n], points[n + 1]));
            }
        }
        return pieces;
    }

    private final class Sweep {
        private final double[] profits;
        private final double[] wanted;
        private final double[] widths;
        private final List<List<Offer>> offers;
        private final double[] excess;
        private final int nodes;

        Sweep(double[] profits, double[] wanted, double[] widths, int nodes) {
            this.nodes = nodes;
            this.profits = profits;
            this.wanted = wanted;
            this.widths = widths;
            this.offers = Stream.<List<Offer>>generate(ArrayList::new)
                    .limit(widths.length)
                    .toList();
            this.excess = new double[widths.length];
        }

        void visit(List<Piece> pieces, List<Integer> candidates) {
            if (pieces.isEmpty()) {
                return;
            }
            double from = pieces.get(0).from();
            double to = pieces.get(pieces.size() - 1).to();
            int before = table.size();
            List<Integer> partial = new ArrayList<>();
            for (int i : candidates) {
                Demand demand = demands.get(i);
                if (demand.shortest() <= from && to <= demand.longest()) {
                    table.push(i, profits[i], wanted[i], from);
                } else if (demand.shortest() <= to && from <= demand.longest()) {
                    partial.add(i);
                }
            }
            if (pieces.size() == 1 || partial.isEmpty()) {
                solve(from, to);
            } else {
                visit(pieces.subList(0, pieces.size() / 2), partial);
                visit(pieces.subList(pieces.size() / 2, pieces.size()), partial);
            }
            table.popTo(before);
        }

        /** Pieces come from left to right, so an earlier offer that reaches this one's end covers it. */
        private void solve(double from, double to) {
            table.atLength(from);
            for (int w = 0; w < widths.length; w++) {
                double known = 0;
                for (Offer offer : offers.get(w)) {
                    known = offer.pattern().longest() >= to ? Math.max(known, offer.perLength()) : known;
                }
                KnapsackTable.Answer answer = table.best(widths[w], known, nodes);
                excess[w] = Math.max(excess[w], answer.excess());
                Pattern pattern = answer.pattern();
                if (pattern != null) {
                    Offer offer = new Offer(pattern, pattern.sum(profits), 0);
                    offers.get(w).removeIf(old -> offer.dominates(old.pattern(), old.perLength(), 0));
                    offers.get(w).add(offer);
                }
            }
        }
    }
}
