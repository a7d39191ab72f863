package org.cutlab.heuristics.internal.lns;

import java.util.Random;

/** How large the parts of one kind are. It grows while the solver copes with them, and shrinks while it does not. */
final class Size {
    /** One step's change. A dozen steps double or halve the size. */
    private static final double FACTOR = 1.06;

    /** A refused part yields nothing at all, so the size falls fast. */
    private static final double AFTER_REFUSAL = 0.7;

    private final double least;
    private final double most;
    private double size;

    Size(double least, double first, double most) {
        this.least = least;
        this.size = first;
        this.most = most;
    }

    /** A whole number that is the size on average. */
    int draw(Random random) {
        return (int) (size + random.nextDouble());
    }

    void adapt(Cutter.Difficulty difficulty) {
        double factor = switch (difficulty) {
            case NOT_RUN, FAIR -> 1;
            case EASY -> FACTOR;
            case HARD -> 1 / FACTOR;
            case TOO_LARGE -> AFTER_REFUSAL;
        };
        size = Math.max(least, Math.min(most, size * factor));
    }
}
