package org.cutlab.precast.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutlab.core.Budget;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.internal.packing.PooledPacker;

/**
 * The progress vectors that one more bin might reach: by the next parts of some stacks, all of one quality, within the bin's area and
 * able to share it in pairs. Rules (3) and (4) bind only stacks that stay open, so a whole stack in one bin may come from anywhere.
 */
final class Successors {
    /** The array holds the vector only during the call. */
    interface Receiver {
        void accept(int[] made, String quality, long area);
    }

    private final Instance instance;
    private final PooledPacker packer;
    private final Progress goal;
    private final long most;
    private final Budget budget;

    private final int[] made;
    private final List<Part> chosen = new ArrayList<>();
    private long tried;

    /** It goes no farther than the goal, and tries at most so many sets of each quality, the larger ones first. */
    Successors(Instance instance, PooledPacker packer, Progress goal, long most, Budget budget) {
        this.instance = instance;
        this.packer = packer;
        this.goal = goal;
        this.most = most;
        this.budget = budget;
        this.made = new int[instance.stacks().size()];
    }

    void forEach(Progress from, Receiver receiver) {
        Map<String, List<Integer>> stacks = new TreeMap<>();
        for (int s = 0; s < made.length; s++) {
            made[s] = from.of(s);
            if (made[s] < goal.of(s)) {
                stacks.computeIfAbsent(instance.part(s, made[s]).quality(), quality -> new ArrayList<>())
                        .add(s);
            }
        }
        stacks.forEach((quality, own) -> {
            tried = 0;
            extend(own, 0, 0, quality, receiver);
        });
    }

    /** Tries each of the stacks from some position on as the next to give parts. */
    private void extend(List<Integer> stacks, int from, long area, String quality, Receiver receiver) {
        for (int n = from; n < stacks.size() && (tried < most || chosen.isEmpty()); n++) {
            int s = stacks.get(n);
            int before = made[s];
            long total = area;
            while (made[s] < goal.of(s) && joins(instance.part(s, made[s]), total, quality)) {
                total += instance.part(s, made[s]).area();
                chosen.add(instance.part(s, made[s]++));
            }
            while (made[s] > before) {
                if (isAllowedUpTo(s)) {
                    offer(quality, total, receiver);
                    extend(stacks, n + 1, total, quality, receiver);
                }
                made[s]--;
                total -= chosen.remove(chosen.size() - 1).area();
            }
        }
    }

    private void offer(String quality, long area, Receiver receiver) {
        if (++tried % 256 == 0) {
            budget.stopIfOver();
        }
        if (isAllowedUpTo(made.length - 1)) {
            receiver.accept(made, quality, area);
        }
    }

    /** Stacks are taken in order, so what rules (3) and (4) say of those up to the latest will not change. */
    private boolean isAllowedUpTo(int last) {
        return instance.allows(made, last + 1);
    }

    private boolean joins(Part part, long area, String quality) {
        if (area + part.area() > instance.bin().area() || !part.quality().equals(quality)) {
            return false;
        }
        for (Part other : chosen) {
            if (!packer.fitTogether(other, part)) {
                return false;
            }
        }
        return true;
    }
}
