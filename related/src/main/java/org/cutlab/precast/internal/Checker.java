package org.cutlab.precast.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Verdict;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;
import org.cutlab.precast.Plan;

/** Checks a plan against the geometry and rules (2) to (5) of Furian and Vössner, as they are written. */
public final class Checker {
    private final Instance instance;
    private final Map<Part, Integer> binOf = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private Checker(Instance instance) {
        this.instance = instance;
    }

    public static Verdict check(Instance instance, Plan plan) {
        Checker checker = new Checker(instance);
        for (int k = 0; k < plan.bins().size(); k++) {
            checker.checkBin(k + 1, plan.bins().get(k));
        }
        List<Part> missing = instance.parts()
                .filter(part -> !checker.binOf.containsKey(part))
                .toList();
        missing.forEach(part -> checker.faults.add(checker.name(part) + " is in no bin"));
        if (missing.isEmpty()) {
            checker.checkStacks(plan.bins().size());
        }
        double used = (double) instance.parts().mapToLong(Part::area).sum()
                / instance.bin().area();
        return new Verdict(
                plan.bins().size(),
                checker.faults,
                Map.of("utilisation", 100 * used / Math.max(1, plan.bins().size())));
    }

    private void checkBin(int k, List<Placement> bin) {
        long qualities = bin.stream().map(at -> at.part().quality()).distinct().count();
        if (qualities != 1) {
            faults.add("bin " + k + (qualities == 0 ? " is empty" : " holds " + qualities + " qualities"));
        }
        for (int n = 0; n < bin.size(); n++) {
            Placement at = bin.get(n);
            String name = name(at.part());
            if (binOf.put(at.part(), k) != null) {
                faults.add(name + " is made twice");
            }
            if (at.x() < 0
                    || at.y() < 0
                    || at.right() > instance.bin().length()
                    || at.top() > instance.bin().width()) {
                faults.add("bin " + k + ": " + name + " juts out");
            }
            if (at.part().leftEdge() && at.x() != 0) {
                faults.add("bin " + k + ": " + name + " is not at the left edge");
            }
            bin.subList(0, n).stream()
                    .filter(at::overlaps)
                    .findFirst()
                    .ifPresent(other -> faults.add("bin " + k + ": " + name + " overlaps " + name(other.part())));
        }
    }

    private void checkStacks(int bins) {
        int[] open = new int[bins + 2];
        int[] closedBy = new int[instance.stacks().size()];
        for (int s = 0; s < closedBy.length; s++) {
            Instance.Stack stack = instance.stacks().get(s);
            int[] at = stack.parts().stream()
                    .mapToInt(part -> binOf.getOrDefault(part, 0))
                    .toArray();
            for (int level = 1; level < at.length; level++) {
                if (at[level] < at[level - 1]) {
                    faults.add(name(stack.parts().get(level)) + " is made before the part below it");
                }
            }
            int last = at[at.length - 1];
            closedBy[s] = Math.max(last, s == 0 ? 0 : closedBy[s - 1]);
            if (at[0] < last) {
                open[at[0]]++;
                open[last]--;
                if (s >= instance.window() && closedBy[s - instance.window()] > at[0]) {
                    faults.add("stack " + stack.id() + " is open after bin " + at[0] + ", outside the window of "
                            + instance.window() + " from the first unfinished stack");
                }
            }
        }
        for (int k = 1; k <= bins; k++) {
            open[k] += open[k - 1];
            if (open[k] > instance.maxOpenStacks()) {
                faults.add(
                        open[k] + " stacks are open after bin " + k + ", and the limit is " + instance.maxOpenStacks());
            }
        }
    }

    private String name(Part part) {
        return "part " + part.level() + " of stack "
                + instance.stacks().get(part.stack()).id();
    }
}
