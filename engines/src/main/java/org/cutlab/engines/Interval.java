package org.cutlab.engines;

/** A stretch of a horizon that may be absent. An absent one starts at the horizon's end, and has no size. */
public final class Interval {
    private final int number;
    private final Variable present;
    private final Variable start;
    private final Variable span;
    private final long horizon;

    Interval(int number, Variable present, Variable start, Variable span, long horizon) {
        this.number = number;
        this.present = present;
        this.start = start;
        this.span = span;
        this.horizon = horizon;
    }

    /** Its position among the model's intervals. */
    public int number() {
        return number;
    }

    public Variable present() {
        return present;
    }

    public Variable start() {
        return start;
    }

    /** The variable behind {@link #size}: the size where the interval is present, and otherwise the least size. */
    public Variable span() {
        return span;
    }

    /** Zero where it is absent. */
    public Expression size() {
        return span.minus(present.not().times(span.least()));
    }

    public Expression end() {
        return start.plus(size());
    }

    /** The step by which it must end. */
    public long horizon() {
        return horizon;
    }
}
