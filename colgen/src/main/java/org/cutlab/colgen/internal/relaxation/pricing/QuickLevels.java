package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.List;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;

/**
 * Finds good levels fast, and says nothing of better ones. For each length at which an order begins, a short depth-first search takes
 * the orders that admit it by their worth per width. It needs no table, so it suits few orders on a wide stock.
 */
public final class QuickLevels implements LevelPricer {
    // For each search. Most gains come with the first few fillings.
    private static final int NODES = 60;
    // A level must be worth this share more than one that is known.
    private static final double GAIN = 1e-3;

    private final List<Demand> demands;
    private final int[] orders;
    private final int partitions;
    private final Effort effort;
    private final Ranking useful = new Ranking();
    private final Ranking lengths = new Ranking();

    // These go by the orders of one search, the densest first.
    private final int[] ids;
    private final double[] widths;
    private final double[] values;
    private final double[] densities;
    private final double[] narrowest;
    private final int[] limits;
    private final int[] counts;
    private final int[] bestCounts;
    private int size;
    private int nodesLeft;
    private double toBeat;

    public QuickLevels(GroupedInstance grouped, Group group, Effort effort) {
        this.demands = grouped.demands;
        this.orders = group.orders;
        this.partitions = grouped.instance.maxPartitions();
        this.effort = effort;
        this.ids = new int[orders.length];
        this.widths = new double[orders.length];
        this.values = new double[orders.length];
        this.densities = new double[orders.length];
        this.narrowest = new double[orders.length];
        this.limits = new int[orders.length];
        this.counts = new int[orders.length];
        this.bestCounts = new int[orders.length];
    }

    @Override
    public void price(Profits profits, double[] wanted, double[] stockWidths, int count, List<Offers> offers) {
        useful.clear();
        lengths.clear();
        for (int i : orders) {
            if (wanted[i] > 0 && profits.perLength[i] > 0 && demands.get(i).hasItemIn(wanted[i])) {
                // Where the places on a level are few, a narrow item takes up more than its width.
                useful.add(i, -profits.perLength[i] / Math.max(demands.get(i).width(), stockWidths[0] / partitions));
                lengths.add(i, demands.get(i).shortest());
            }
        }
        offers.subList(0, count).forEach(Offers::clear);
        double length = 0;
        for (int n = 0; n < lengths.size(); n++) {
            if (demands.get(lengths.get(n)).shortest() > length) {
                length = demands.get(lengths.get(n)).shortest();
                load(profits.perLength, wanted, length);
                for (int w = 0; w < count; w++) {
                    offer(stockWidths[w], length, profits.perLength, offers.get(w));
                }
            }
        }
        effort.visit(orders.length / 4.0 + useful.size() * useful.size());
    }

    private void load(double[] profits, double[] wanted, double length) {
        size = 0;
        for (int n = 0; n < useful.size(); n++) {
            int i = useful.get(n);
            Demand demand = demands.get(i);
            if (demand.shortest() <= length && length <= demand.longest()) {
                ids[size] = i;
                widths[size] = demand.width();
                values[size] = profits[i];
                limits[size] = Demand.itemsIn(wanted[i], length);
                size += limits[size] > 0 ? 1 : 0;
            }
        }
        for (int p = size - 1; p >= 0; p--) {
            narrowest[p] = Math.min(widths[p], p + 1 < size ? narrowest[p + 1] : widths[p]);
            densities[p] = Math.max(values[p] / widths[p], p + 1 < size ? densities[p + 1] : 0);
        }
    }

    private void offer(double width, double length, double[] profits, Offers found) {
        double known = 0;
        for (int n = 0; n < found.size(); n++) {
            known = found.pattern(n).longest >= length ? Math.max(known, found.perLength(n) * (1 + GAIN)) : known;
        }
        toBeat = known;
        nodesLeft = NODES;
        search(0, width, partitions, 0);
        effort.visit(4 + NODES - nodesLeft);
        if (toBeat > known) {
            Pattern pattern = Pattern.unsorted(demands, ids, bestCounts, size);
            found.add(pattern, pattern.sum(profits), 0);
            effort.make(1);
        }
    }

    private void search(int from, double room, int places, double value) {
        if (value > toBeat) {
            toBeat = value * (1 + GAIN);
            System.arraycopy(counts, 0, bestCounts, 0, size);
        }
        for (int p = from; p < size && room >= narrowest[p] && value + room * densities[p] > toBeat; p++) {
            double next = p + 1 < size ? densities[p + 1] : 0;
            for (int n = room < widths[p] ? 0 : Math.min(Math.min(limits[p], places), (int) (room / widths[p]));
                    n > 0 && nodesLeft > 0 && value + n * values[p] + (room - n * widths[p]) * next > toBeat;
                    n--) {
                nodesLeft--;
                counts[p] = n;
                search(p + 1, room - n * widths[p], places - n, value + n * values[p]);
            }
            counts[p] = 0;
        }
    }
}
