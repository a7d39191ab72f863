package org.cutlab.colgen.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Divides effort among tasks by their shares, and by what each has lately gained from it (stride scheduling). */
public final class Turns<T> {
    // Each turn of a task fades its earlier ones by this factor. The fastest to gain gets so many shares on top.
    private static final double FADE = 0.6;
    private static final double REWARD = 2;

    private final List<T> tasks;
    private final double[] clocks;
    private final double[] gains;
    private final double[] efforts;
    private double now;
    private int last;
    private double lastShare;

    public Turns(List<T> tasks) {
        this.tasks = tasks;
        this.clocks = new double[tasks.size()];
        this.gains = new double[clocks.length];
        this.efforts = new double[clocks.length];
    }

    /** The task that is furthest behind, and the first of those. One with no share sits out, and saves nothing up. */
    public Optional<T> next(ToDoubleFunction<T> shares) {
        last = -1;
        for (int n = 0; n < clocks.length; n++) {
            double share = shares.applyAsDouble(tasks.get(n));
            clocks[n] = Math.max(now, clocks[n]);
            if (share <= 0) {
                gains[n] = 0;
            } else if (last < 0 || clocks[n] < clocks[last]) {
                last = n;
                lastShare = share;
            }
        }
        now = last < 0 ? now : clocks[last];
        return last < 0 ? Optional.empty() : Optional.of(tasks.get(last));
    }

    /** Ends the turn of the task that {@link #next} gave. A gain that is negative or not finite counts as none. */
    public void charge(double effort, double gain) {
        gains[last] = FADE * gains[last] + (gain > 0 && Double.isFinite(gain) ? gain : 0);
        efforts[last] = FADE * efforts[last] + effort;
        double best = Double.MIN_NORMAL;
        for (int n = 0; n < clocks.length; n++) {
            best = Math.max(best, gains[n] / (efforts[n] + 1));
        }
        clocks[last] += effort / (lastShare * (1 + REWARD * gains[last] / (efforts[last] + 1) / best));
    }
}
