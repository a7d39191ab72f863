package org.cutlab.woodboard.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Placement;

/** A part's stack is open from the first pattern that holds the part to the last, both included. */
public final class OpenStacks {
    private OpenStacks() {}

    /** The number open at each pattern. */
    public static int[] along(List<Pattern> patterns) {
        Map<Integer, Integer> last = new HashMap<>();
        int[] open = new int[patterns.size() + 1];
        for (int k = 0; k < patterns.size(); k++) {
            for (Placement placement : patterns.get(k).parts()) {
                if (last.put(placement.part(), k) == null) {
                    open[k]++;
                }
            }
        }
        last.values().forEach(k -> open[k + 1]--);
        for (int k = 1; k < open.length; k++) {
            open[k] += open[k - 1];
        }
        return Arrays.copyOf(open, patterns.size());
    }

    public static int most(List<Pattern> patterns) {
        return IntStream.of(along(patterns)).max().orElse(0);
    }
}
