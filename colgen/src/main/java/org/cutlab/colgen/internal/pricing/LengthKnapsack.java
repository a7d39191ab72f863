package org.cutlab.colgen.internal.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fills a length with levels from a list of candidates, by branch and bound over the number of levels of each offer. Once those numbers are
 * fixed, the best real lengths are greedy: all start at their shortest, and the rest goes to the offers worth most per length.
 * No grid is involved. An instance serves one thread.
 */
public final class LengthKnapsack {
    private static final int MOST_NODES = 20_000;

    private final Effort effort;
    private Offer[] offers = new Offer[0];
    private double[] density = new double[0];
    private double[] slope = new double[0];
    private int[] levels = new int[0];
    private int[] bestLevels = new int[0];

    /** The offers that have levels, steepest first. */
    private int[] used = new int[0];

    private int usedCount;
    private int size;
    private double @Nullable [] wanted;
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
     * @param totals if given, the greatest sum of item lengths of each order
     */
    public double solve(LevelCandidates levelCandidates, double room, double charge, double @Nullable [] totals) {
        length = room;
        allowance = Noise.above(room) - room;
        wanted = totals == null ? null : totals.clone();
        load(levelCandidates.offers(), charge);
        best = 0;
        nodesLeft = MOST_NODES;
        search(0, room, 0);
        excess = levelCandidates.excess() * room
                + (nodesLeft > 0 ? 0 : Math.max(0, density[0] * (room + allowance) - best));
        effort.add(0.1 + 0.02 * (size + MOST_NODES - nodesLeft));
        return best;
    }

    /** No filling is worth more than the last one found plus this. */
    public double excess() {
        return excess;
    }

    public List<Band> bands() {
        List<Integer> chosen = new ArrayList<>();
        double slack = length;
        for (int j = 0; j < size; j++) {
            if (bestLevels[j] > 0) {
                chosen.add(j);
                slack -= bestLevels[j] * offers[j].pattern().shortest();
            }
        }
        chosen.sort(Comparator.comparingDouble(j -> -slope[j]));
        List<Band> bands = new ArrayList<>(chosen.size());
        for (int j : chosen) {
            Pattern pattern = offers[j].pattern();
            double extra = slope[j] > 0
                    ? Math.max(0, Math.min(slack, bestLevels[j] * (pattern.longest() - pattern.shortest())))
                    : 0;
            slack -= extra;
            bands.add(new Band(pattern, bestLevels[j], bestLevels[j] * pattern.shortest() + extra));
        }
        return bands;
    }

    /** Keeps the offers that fit and pay, by their greatest value per length. */
    private void load(List<Offer> levelCandidates, double charge) {
        if (offers.length <= levelCandidates.size()) {
            int capacity = 2 * levelCandidates.size() + 1;
            offers = new Offer[capacity];
            density = new double[capacity];
            slope = new double[capacity];
            levels = new int[capacity];
            bestLevels = new int[capacity];
            used = new int[capacity];
        }
        size = 0;
        for (Offer offer : levelCandidates) {
            Pattern pattern = offer.pattern();
            double top = offer.perLength()
                    - charge
                    + offer.perLevel() / (offer.perLevel() > 0 ? pattern.shortest() : pattern.longest());
            if (top > 0 && pattern.shortest() <= length + allowance) {
                bestLevels[size] = 0;
                int at = size++;
                for (; at > 0 && density[at - 1] < top; at--) {
                    offers[at] = offers[at - 1];
                    density[at] = density[at - 1];
                    slope[at] = slope[at - 1];
                }
                offers[at] = offer;
                density[at] = top;
                slope[at] = offer.perLength() - charge;
            }
        }
    }

    /** The chosen levels are at their shortest, which leaves {@code slack} and is worth {@code value}. */
    private void search(int from, double slack, double value) {
        double complete = value + stretch(slack, 0);
        if (complete > best * (1 + 1e-12)) {
            best = complete;
            System.arraycopy(levels, 0, bestLevels, 0, size);
        }
        for (int j = from; j < size && nodesLeft > 0; j++) {
            Pattern pattern = offers[j].pattern();
            if (pattern.shortest() > slack + allowance) {
                continue;
            }
            if (value + stretch(slack, density[j]) <= best * (1 + 1e-12)) {
                return;
            }
            int most = Math.min(
                    (int) ((slack + allowance) / pattern.shortest()),
                    wanted == null ? Integer.MAX_VALUE : pattern.timesWithin(wanted));
            int at = use(j);
            for (int n = most; n > 0 && nodesLeft-- > 0; n--) {
                levels[j] = n;
                take(pattern, n);
                search(
                        j + 1,
                        slack - n * pattern.shortest(),
                        value + n * (slope[j] * pattern.shortest() + offers[j].perLevel()));
                take(pattern, -n);
            }
            levels[j] = 0;
            System.arraycopy(used, at + 1, used, at, --usedCount - at);
        }
    }

    /** What the slack is worth when the chosen levels may grow into it and the rest of it earns {@code otherwise} per length. */
    private double stretch(double slack, double otherwise) {
        double left = Math.max(0, slack);
        double gain = 0;
        for (int n = 0; n < usedCount && slope[used[n]] > otherwise; n++) {
            Pattern pattern = offers[used[n]].pattern();
            double extra = Math.min(left, levels[used[n]] * (pattern.longest() - pattern.shortest()));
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

    private void take(Pattern pattern, int times) {
        if (wanted != null) {
            pattern.takeFrom(wanted, times);
        }
    }
}
