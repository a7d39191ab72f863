package org.cutlab.engines;

import java.util.Arrays;

/** Fixed stretches of a horizon, from left to right, with a forbidden step after each. They are numbered from 0. */
public final class Periods {
    private final long[] starts;

    private Periods(long[] starts) {
        this.starts = starts;
    }

    /** Periods of these lengths, the first from step 0. */
    public static Periods of(long... lengths) {
        long[] starts = new long[lengths.length + 1];
        for (int k = 0; k < lengths.length; k++) {
            starts[k + 1] = starts[k] + lengths[k] + 1;
        }
        return new Periods(starts);
    }

    public int size() {
        return starts.length - 1;
    }

    public long start(int period) {
        return starts[period];
    }

    /** The first step after the period, which is forbidden. */
    public long end(int period) {
        return starts[period + 1] - 1;
    }

    /** The number of all steps, the forbidden ones included. */
    public long horizon() {
        return starts[size()];
    }

    /** The period that holds this step or is followed by it; {@link #size()} past the horizon. */
    public int at(long step) {
        int found = Arrays.binarySearch(starts, step);
        return found >= 0 ? found : -found - 2;
    }
}
