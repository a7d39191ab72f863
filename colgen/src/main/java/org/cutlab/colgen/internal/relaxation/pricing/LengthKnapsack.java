package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Tolerances;

/**
 * Fills a length with levels, by branch and bound over the number of levels of each offer. Once those numbers are
 * fixed, the best real lengths are greedy: all start at their shortest, and the rest goes to the offers worth most per length.
 * No grid is involved. An instance serves one thread.
 */
public final class LengthKnapsack {
    /** Nearly every search ends far sooner. One that does not reports how much it may have missed. */
    private static final int MOST_NODES = 20_000;

    private final Effort effort;
    private Offers offers = new Offers();

    // These go by the offers that fit and pay, those with the greatest value per length first.
    private int[] offer = new int[0];
    private double[] density = new double[0];
    private double[] slope = new double[0];
    private double[] shortest = new double[0];
    private double[] range = new double[0];
    private double[] atShortest = new double[0];
    private int[] levels = new int[0];
    private int[] bestLevels = new int[0];

    // The offers that have levels, steepest first.
    private int[] used = new int[0];
    private int usedCount;
    private int size;
    private double length;
    private double allowance;
    private double best;
    private double excess;
    private int nodesLeft;

    public LengthKnapsack(Effort effort) {
        this.effort = effort;
    }

    /**
     * The value of the best filling found; {@link #bands} gives it and {@link #excess} its quality.
     *
     * @param charge what each unit of length costs
     */
    public double solve(Offers given, double room, double charge) {
        offers = given;
        length = room;
        allowance = Noise.above(room) - room;
        load(charge);
        best = 0;
        nodesLeft = MOST_NODES;
        search(0, room, 0);
        excess = given.excess * room + (nodesLeft > 0 ? 0 : Math.max(0, density[0] * (room + allowance) - best));
        effort.visit(2 + size + MOST_NODES - nodesLeft);
        return best;
    }

    /** No filling is worth more than the last one found plus this. */
    public double excess() {
        return excess;
    }

    public List<Band> bands() {
        double slack = length;
        for (int j = 0; j < size; j++) {
            if (bestLevels[j] > 0) {
                use(j);
                slack -= bestLevels[j] * shortest[j];
            }
        }
        List<Band> bands = new ArrayList<>(usedCount);
        for (int n = 0; n < usedCount; n++) {
            int j = used[n];
            double extra = slope[j] > 0 ? Math.max(0, Math.min(slack, bestLevels[j] * range[j])) : 0;
            slack -= extra;
            bands.add(new Band(offers.pattern(offer[j]), bestLevels[j], bestLevels[j] * shortest[j] + extra));
        }
        usedCount = 0;
        return bands;
    }

    private void load(double charge) {
        if (offer.length <= offers.size()) {
            int capacity = 2 * offers.size() + 1;
            offer = new int[capacity];
            density = new double[capacity];
            slope = new double[capacity];
            shortest = new double[capacity];
            range = new double[capacity];
            atShortest = new double[capacity];
            levels = new int[capacity];
            bestLevels = new int[capacity];
            used = new int[capacity];
        }
        size = 0;
        for (int n = 0; n < offers.size(); n++) {
            Pattern pattern = offers.pattern(n);
            double top = offers.perLength(n)
                    - charge
                    + offers.perLevel(n) / (offers.perLevel(n) > 0 ? pattern.shortest : pattern.longest);
            if (top > 0 && pattern.shortest <= length + allowance) {
                int at = size++;
                for (; at > 0 && density[at - 1] < top; at--) {
                    offer[at] = offer[at - 1];
                    density[at] = density[at - 1];
                }
                offer[at] = n;
                density[at] = top;
            }
        }
        for (int j = 0; j < size; j++) {
            Pattern pattern = offers.pattern(offer[j]);
            bestLevels[j] = 0;
            slope[j] = offers.perLength(offer[j]) - charge;
            shortest[j] = pattern.shortest;
            range[j] = pattern.longest - pattern.shortest;
            atShortest[j] = slope[j] * shortest[j] + offers.perLevel(offer[j]);
        }
    }

    /** The chosen levels are at their shortest, which leaves {@code slack} and is worth {@code value}. */
    private void search(int from, double slack, double value) {
        double complete = value + stretch(slack, 0);
        if (complete > best * (1 + Tolerances.SUM)) {
            best = complete;
            System.arraycopy(levels, 0, bestLevels, 0, size);
        }
        for (int j = from; j < size && nodesLeft > 0; j++) {
            if (shortest[j] > slack + allowance) {
                continue;
            }
            if (value + stretch(slack, density[j]) <= best * (1 + Tolerances.SUM)) {
                return;
            }
            int at = use(j);
            double previous = Double.NEGATIVE_INFINITY;
            for (int n = (int) ((slack + allowance) / shortest[j]); n > 0 && nodesLeft-- > 0; n--) {
                levels[j] = n;
                double left = slack - n * shortest[j];
                // The bound is concave in n, so once it falls short and is falling, fewer levels do no better.
                double bound = value + n * atShortest[j] + stretch(left, j + 1 < size ? density[j + 1] : 0);
                if (bound > best * (1 + Tolerances.SUM)) {
                    search(j + 1, left, value + n * atShortest[j]);
                } else if (bound < previous) {
                    break;
                }
                previous = bound;
            }
            levels[j] = 0;
            for (usedCount--; at < usedCount; at++) {
                used[at] = used[at + 1];
            }
        }
    }

    /** What the slack is worth when the chosen levels may grow into it and the rest of it earns {@code otherwise} per length. */
    private double stretch(double slack, double otherwise) {
        double left = slack > 0 ? slack : 0;
        double gain = 0;
        for (int n = 0; n < usedCount && slope[used[n]] > otherwise; n++) {
            double room = levels[used[n]] * range[used[n]];
            double extra = room < left ? room : left;
            gain += extra * slope[used[n]];
            left -= extra;
        }
        return gain + left * otherwise;
    }

    private int use(int j) {
        int at = usedCount++;
        for (; at > 0 && slope[used[at - 1]] < slope[j]; at--) {
            used[at] = used[at - 1];
        }
        used[at] = j;
        return at;
    }
}
