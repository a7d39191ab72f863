package org.cutlab.woodboard.internal.svc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one pattern may still take: so many of each part, and only so many parts whose stacks are not yet open. */
public final class Quota {
    private final int[] left;
    private final boolean[] open;
    private int freeStacks;

    public Quota(int[] left, boolean[] open, int freeStacks) {
        this.left = left.clone();
        this.open = open.clone();
        this.freeStacks = freeStacks;
    }

    Quota copy() {
        return new Quota(left, open, freeStacks);
    }

    int of(int part) {
        return open[part] || freeStacks > 0 ? left[part] : 0;
    }

    boolean allows(Section section) {
        List<Strip> strips = section.strips();
        Map<Integer, Integer> wanted = new HashMap<>();
        int opened = 0;
        for (Strip strip : strips) {
            int part = strip.piece().part();
            int total = wanted.merge(part, strip.copies(), Integer::sum);
            if (total > left[part] || (total == strip.copies() && !open[part] && ++opened > freeStacks)) {
                return false;
            }
        }
        return true;
    }

    void take(Strip strip) {
        int part = strip.piece().part();
        left[part] -= strip.copies();
        if (!open[part]) {
            open[part] = true;
            freeStacks--;
        }
    }

    /** Takes what it can of a section, and returns that. */
    Section takeFrom(Section section) {
        List<Strip> taken = new ArrayList<>();
        for (Strip strip : section.strips()) {
            Strip allowed = new Strip(
                    strip.piece(), Math.min(strip.copies(), of(strip.piece().part())));
            if (allowed.copies() > 0) {
                take(allowed);
                taken.add(allowed);
            }
        }
        return Section.of(taken);
    }
}
