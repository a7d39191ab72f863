package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.Arrays;
import java.util.List;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;

/**
 * Prices levels when there are too many patterns to scan. The orders that admit a length change only at their intervals' ends,
 * so there is one knapsack for each piece of the length axis. Halving the axis lets neighbouring pieces share a {@link
 * KnapsackTable} for the orders that span both, so an order enters O(log n) tables.
 */
public final class WidthKnapsack implements LevelPricer {
    // The searches for one width share so many nodes. One that runs out reports how much it may have missed.
    private static final int NODES = 40_000;
    private static final int FEWEST_NODES = 10;

    private final List<Demand> demands;
    private final int[] orders;
    private final KnapsackTable table;
    private final Ranking useful = new Ranking();

    public WidthKnapsack(GroupedInstance grouped, Group group, Effort effort) {
        this.demands = grouped.demands;
        this.orders = group.orders;
        this.table = new KnapsackTable(
                Arrays.stream(orders).mapToDouble(i -> demands.get(i).width()),
                grouped.instance.maxPartitions(),
                effort);
    }

    @Override
    public void price(Profits profits, double[] wanted, double[] widths, int count, List<Offers> offers) {
        double narrowest = widths[count - 1];
        useful.clear();
        for (int i : orders) {
            Demand demand = demands.get(i);
            if (profits.perLength[i] > 0 && demand.hasItemIn(wanted[i]) && demand.width() <= widths[count - 1]) {
                useful.add(i, profits.perLength[i] / demand.width());
                narrowest = Math.min(narrowest, demand.width());
            }
        }
        for (int w = 0; w < count; w++) {
            offers.get(w).clear();
        }
        table.reset(useful.size(), narrowest, widths[count - 1]);
        Sweep sweep = new Sweep(profits.perLength, wanted, Arrays.copyOf(widths, count), offers);
        sweep.visit(0, sweep.pieces, useful.toArray(), useful.size());
    }

    private final class Sweep {
        private final double[] profits;
        private final double[] wanted;
        private final double[] widths;
        private final List<Offers> offers;
        private final double[] froms = new double[3 * useful.size()];
        private final double[] tos = new double[3 * useful.size()];
        private int pieces;

        /** The pieces are the stretches between interval ends, and each single length at which one interval ends and one begins. */
        Sweep(double[] profits, double[] wanted, double[] widths, List<Offers> offers) {
            this.profits = profits;
            this.wanted = wanted;
            this.widths = widths;
            this.offers = offers;
            double[] starts = new double[useful.size()];
            double[] ends = new double[starts.length];
            for (int n = 0; n < starts.length; n++) {
                starts[n] = demands.get(useful.get(n)).shortest();
                ends[n] = demands.get(useful.get(n)).longest();
            }
            Arrays.sort(starts);
            Arrays.sort(ends);
            double previous = 0;
            for (int s = 0, e = 0; e < ends.length; ) {
                double point = s < starts.length ? Math.min(starts[s], ends[e]) : ends[e];
                if (s > e) {
                    addPiece(previous, point);
                }
                if (s < starts.length && starts[s] == point && ends[e] == point) {
                    addPiece(point, point);
                }
                while (s < starts.length && starts[s] == point) {
                    s++;
                }
                while (e < ends.length && ends[e] == point) {
                    e++;
                }
                previous = point;
            }
        }

        private void addPiece(double from, double to) {
            froms[pieces] = from;
            tos[pieces++] = to;
        }

        void visit(int first, int end, int[] candidates, int count) {
            if (first == end) {
                return;
            }
            double from = froms[first];
            double to = tos[end - 1];
            int before = table.size();
            int[] partial = new int[count];
            int left = 0;
            for (int n = 0; n < count; n++) {
                int i = candidates[n];
                Demand demand = demands.get(i);
                if (demand.shortest() <= from && to <= demand.longest()) {
                    table.push(i, demand.width(), profits[i], Demand.itemsIn(wanted[i], from));
                } else if (demand.shortest() <= to && from <= demand.longest()) {
                    partial[left++] = i;
                }
            }
            if (end - first == 1 || left == 0) {
                solve(from, to);
            } else {
                visit(first, (first + end) / 2, partial, left);
                visit((first + end) / 2, end, partial, left);
            }
            table.popTo(before);
        }

        /** Pieces come from left to right, so an earlier offer that reaches this one's end covers it. */
        private void solve(double from, double to) {
            for (int entry = 0; entry < table.size(); entry++) {
                table.limit(entry, Demand.itemsIn(wanted[table.id(entry)], from));
            }
            for (int w = 0; w < widths.length; w++) {
                Offers found = offers.get(w);
                double known = 0;
                for (int n = 0; n < found.size(); n++) {
                    known = found.pattern(n).longest >= to && found.perLength(n) > known ? found.perLength(n) : known;
                }
                if (table.solve(widths[w], known, NODES / pieces + FEWEST_NODES)) {
                    Pattern pattern = table.pattern(demands);
                    found.add(pattern, pattern.sum(profits), 0);
                }
                found.excess = Math.max(found.excess, table.excess());
            }
        }
    }
}
