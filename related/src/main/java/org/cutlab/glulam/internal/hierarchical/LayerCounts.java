package org.cutlab.glulam.internal.hierarchical;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.glulam.Press;

/** Algorithm 3 of Ackermann and Diessel (2020): how many of m equally high layers go into each pressing step. */
final class LayerCounts {
    private LayerCounts() {}

    /**
     * One count if that can reach the least height, or else two, or else those and a remainder, which comes first. If no count
     * reaches it, which Assumption 1 rules out, steps are as high as they can be.
     */
    static List<Integer> of(int m, int height, Press press) {
        int most = Math.min(m, press.maxHeight() / height);
        int least = Math.min(most, Math.max(1, (press.minHeight() + height - 1) / height));
        if (m == 0) {
            return List.of();
        }
        for (int a = least; a <= most; a++) {
            if (m % a == 0) {
                return Collections.nCopies(m / a, a);
            }
        }
        List<Integer> best = List.of();
        int leastFill = Integer.MAX_VALUE;
        for (int a = least; a <= most; a++) {
            for (int b = least; b <= a; b++) {
                // The remainders repeat after b values of x.
                for (int x = 1; x <= Math.min(m / a, b); x++) {
                    int rest = (m - x * a) % b;
                    if (rest == 0) {
                        return counts(m, a, x, b);
                    }
                    if (Math.max(0, least - rest) < leastFill) {
                        leastFill = Math.max(0, least - rest);
                        best = counts(m, a, x, b);
                    }
                }
            }
        }
        return best;
    }

    private static List<Integer> counts(int m, int a, int x, int b) {
        int rest = (m - x * a) % b;
        return Stream.of(
                        Collections.nCopies(rest == 0 ? 0 : 1, rest),
                        Collections.nCopies(x, a),
                        Collections.nCopies((m - x * a) / b, b))
                .flatMap(List::stream)
                .toList();
    }
}
