package org.cutlab.colgen.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;

/** Prices by looking at every pattern, narrowest first, and keeping those that no other beats at all of their lengths. */
final class PatternScan implements LevelPricer {
    private final int[] orders;
    private final List<Pattern> all;
    private final Effort effort;
    private final List<Offer> offers = new ArrayList<>();
    private double[] lastWanted = new double[0];
    private Pattern[] allowed = new Pattern[0];

    PatternScan(int[] orders, List<Pattern> all, Effort effort) {
        this.orders = orders;
        this.all = all;
        this.effort = effort;
    }

    @Override
    public List<LevelCandidates> price(Profits profits, double[] wanted, double[] widths) {
        restrictTo(wanted);
        boolean itemProfits = false;
        for (int order : orders) {
            itemProfits |= profits.perItem[order] != 0;
        }
        boolean patternProfits = !profits.perPattern.isEmpty();
        List<LevelCandidates> candidateLists = new ArrayList<>(widths.length);
        offers.clear();
        int p = 0;
        for (double width : widths) {
            for (; p < allowed.length && allowed[p].width() <= width; p++) {
                Pattern pattern = allowed[p];
                double perLevel = profits.perLevel
                        + (itemProfits ? pattern.sum(profits.perItem) : 0)
                        + (patternProfits ? profits.perPattern.getOrDefault(pattern, 0.0) : 0);
                consider(pattern, pattern.sum(profits.perLength), perLevel);
            }
            candidateLists.add(new LevelCandidates(List.copyOf(offers), 0));
        }
        effort.add(0.02 * p + 0.05 * widths.length);
        return candidateLists;
    }

    private void restrictTo(double[] wanted) {
        boolean same = lastWanted.length > 0;
        for (int n = 0; same && n < orders.length; n++) {
            same = lastWanted[n] == wanted[orders[n]];
        }
        if (!same) {
            lastWanted =
                    Arrays.stream(orders).mapToDouble(order -> wanted[order]).toArray();
            allowed = all.stream()
                    .filter(pattern -> pattern.timesWithin(wanted) > 0)
                    .toArray(Pattern[]::new);
            effort.add(0.01 * all.size());
        }
    }

    private void consider(Pattern pattern, double perLength, double perLevel) {
        if (perLength * (perLength > 0 ? pattern.longest() : pattern.shortest()) + perLevel <= 0) {
            return;
        }
        for (int n = offers.size() - 1; n >= 0; n--) {
            if (offers.get(n).dominates(pattern, perLength, perLevel)) {
                return;
            }
        }
        Offer offer = new Offer(pattern, perLength, perLevel);
        for (int n = offers.size() - 1; n >= 0; n--) {
            Offer old = offers.get(n);
            if (offer.dominates(old.pattern(), old.perLength(), old.perLevel())) {
                offers.remove(n);
            }
        }
        offers.add(offer);
    }
}
