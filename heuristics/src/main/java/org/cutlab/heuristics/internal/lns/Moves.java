package org.cutlab.heuristics.internal.lns;

import java.util.Comparator;
import java.util.List;

/** Moves cuts as they are to stocks where they cost less. A cut may displace another, which takes its stock or an unused one. */
final class Moves {
    /** Of the cuts whose stocks would be cheaper, so many are tried, the most promising first. */
    private static final int RIVALS = 40;

    private Moves() {}

    /** Makes the best such move of a layout, if any gains more than the threshold. Returns whether it made one. */
    static boolean improve(Draft draft, Layout layout, double threshold) {
        if (draft.copies(layout) == 0) {
            return false;
        }
        int target = cheapestUnused(draft, layout, layout.stock());
        double gain = layout.cost() - layout.costOn(target);
        Layout displaced = null;
        int refuge = -1;
        List<Layout> rivals = draft.layouts().stream()
                .filter(other -> layout.fits(other.stock()) && layout.costOn(other.stock()) < layout.cost() - threshold)
                .sorted(Comparator.comparingDouble(other -> layout.costOn(other.stock())))
                .limit(RIVALS)
                .toList();
        for (Layout rival : rivals) {
            double own = layout.cost() - layout.costOn(rival.stock());
            int stock = cheapestUnused(draft, rival, rival.fits(layout.stock()) ? layout.stock() : -1);
            if (stock >= 0 && own + rival.cost() - rival.costOn(stock) > gain + threshold) {
                gain = own + rival.cost() - rival.costOn(stock);
                target = rival.stock();
                displaced = rival;
                refuge = stock;
            }
        }
        if (gain <= threshold) {
            return false;
        }
        int count = Math.min(draft.copies(layout), displaced == null ? draft.free(target) : draft.copies(displaced));
        if (displaced != null) {
            count = refuge == layout.stock() ? count : Math.min(count, draft.free(refuge));
            draft.remove(displaced, count);
            draft.add(displaced.on(refuge), count);
        }
        draft.remove(layout, count);
        draft.add(layout.on(target), count);
        return true;
    }

    /** The unused stock on which a layout costs least, unless that is no better than a fallback, which may be −1. */
    private static int cheapestUnused(Draft draft, Layout layout, int fallback) {
        int best = fallback;
        double least = fallback < 0 ? Double.POSITIVE_INFINITY : layout.costOn(fallback);
        for (int k = 0; k < draft.instance.stocks().size(); k++) {
            if (draft.free(k) > 0 && layout.fits(k) && layout.costOn(k) < least) {
                least = layout.costOn(k);
                best = k;
            }
        }
        return best;
    }
}
