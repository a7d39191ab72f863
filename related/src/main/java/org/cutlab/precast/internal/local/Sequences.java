package org.cutlab.precast.internal.local;

import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.precast.Instance;

/**
 * The strongly ordered sequences of Furian and Vössner, section 6.1: those that keep rules (2) to (4) with one part to a bin. A
 * sequence names the stack of each part. The paper does not give its operators, so any change is followed by a repair.
 */
final class Sequences {
    private static final int FARTHEST_SHIFT = 25;

    private final Instance instance;
    private final int[] heights;
    private final Random random;

    Sequences(Instance instance, Random random) {
        this.instance = instance;
        this.heights = instance.heights();
        this.random = random;
    }

    /** One stack after the other. */
    int[] plain() {
        return IntStream.range(0, heights.length)
                .flatMap(s -> IntStream.range(0, heights[s]).map(level -> s))
                .toArray();
    }

    int[] random() {
        int[] sequence = plain();
        for (int n = sequence.length - 1; n > 0; n--) {
            swap(sequence, n, random.nextInt(n + 1));
        }
        return repaired(sequence);
    }

    /** Shifts a part, exchanges two, or exchanges the places of two whole stacks. */
    int[] neighbour(int[] given) {
        int[] sequence = given.clone();
        int from = random.nextInt(sequence.length);
        int to = Math.floorMod(from + random.nextInt(2 * FARTHEST_SHIFT + 1) - FARTHEST_SHIFT, sequence.length);
        int kind = random.nextInt(10);
        if (kind == 0) {
            int one = given[from];
            int other = given[to];
            int[] places = IntStream.range(0, given.length)
                    .filter(n -> given[n] == one || given[n] == other)
                    .toArray();
            for (int n = 0; n < places.length; n++) {
                sequence[places[n]] = given[places[places.length - 1 - n]];
            }
        } else if (kind < 4) {
            swap(sequence, from, to);
        } else {
            for (int n = from; n != to; n += Integer.signum(to - from)) {
                swap(sequence, n, n + Integer.signum(to - from));
            }
        }
        return repaired(sequence);
    }

    /** The start of one sequence, and the remaining parts in the other's order. */
    int[] crossed(int[] one, int[] other) {
        int[] child = one.clone();
        int cut = random.nextInt(one.length);
        int[] skipped = new int[heights.length];
        IntStream.range(0, cut).forEach(n -> skipped[one[n]]++);
        for (int s : other) {
            if (skipped[s]-- <= 0) {
                child[cut++] = s;
            }
        }
        return repaired(child);
    }

    /** Takes the earliest part that may come next, again and again. One of an open stack, or of the first unfinished, always may. */
    private int[] repaired(int[] sequence) {
        int[] made = new int[heights.length];
        int open = 0;
        int unfinished = 0;
        for (int n = 0; n < sequence.length; n++) {
            int next = n;
            while (made[sequence[next]] == 0
                    && heights[sequence[next]] > 1
                    && (open >= instance.maxOpenStacks() || sequence[next] - unfinished >= instance.window())) {
                next++;
            }
            int s = sequence[next];
            System.arraycopy(sequence, n, sequence, n + 1, next - n);
            sequence[n] = s;
            open += (made[s]++ == 0 ? 1 : 0) - (made[s] == heights[s] ? 1 : 0);
            while (unfinished < made.length && made[unfinished] == heights[unfinished]) {
                unfinished++;
            }
        }
        return sequence;
    }

    private static void swap(int[] sequence, int a, int b) {
        int s = sequence[a];
        sequence[a] = sequence[b];
        sequence[b] = s;
    }
}
