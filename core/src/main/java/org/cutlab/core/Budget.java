package org.cutlab.core;

/** What a solver may spend: wall time from the budget's creation, and threads. It also holds the seed. */
public final class Budget {
    /** Ends the effect of {@link #onCancel}. */
    public interface Registration extends AutoCloseable {
        @Override
        void close();
    }

    private final long start;
    private final double seconds;
    private final int threads;
    private final long seed;
    private final Cancellation cancellation;

    private Budget(long start, double seconds, int threads, long seed, Cancellation cancellation) {
        this.start = start;
        this.seconds = seconds;
        this.threads = threads;
        this.seed = seed;
        this.cancellation = cancellation;
    }

    /** A budget that starts now, with one thread and seed 1. */
    public static Budget ofSeconds(double seconds) {
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new InputException("the time limit must be a positive number of seconds, not " + seconds);
        }
        return new Budget(System.nanoTime(), seconds, 1, 1, new Cancellation());
    }

    public Budget withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count);
        }
        return new Budget(start, seconds, count, seed, cancellation);
    }

    public Budget withSeed(long value) {
        return new Budget(start, seconds, threads, value, cancellation);
    }

    /** A part that starts now, ends no later than this budget, and shares its cancellation. */
    public Budget slice(double atMostSeconds) {
        return new Budget(
                System.nanoTime(),
                Math.max(0, Math.min(atMostSeconds, remainingSeconds())),
                threads,
                seed,
                cancellation);
    }

    /** The same deadline with a cancellation of its own, which leaves this budget running. */
    public Budget withOwnCancellation() {
        return new Budget(start, seconds, threads, seed, new Cancellation());
    }

    public double limitSeconds() {
        return seconds;
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Never negative, and zero once cancelled. */
    public double remainingSeconds() {
        return isCancelled() ? 0 : Math.max(0, seconds - elapsedSeconds());
    }

    public boolean isOver() {
        return remainingSeconds() <= 0;
    }

    /** Leaves the solver at once if the budget is over. {@link Run} takes that as a normal end. */
    public void stopIfOver() {
        if (isOver()) {
            throw new OverException();
        }
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    /** Asks the solver to stop. Any thread may call it. */
    public void cancel() {
        cancellation.cancel();
    }

    public boolean isCancelled() {
        return cancellation.isCancelled();
    }

    /**
     * Runs an action on cancellation, to interrupt an engine that cannot poll. The action may run more than once, and
     * never after the registration is closed.
     */
    public Registration onCancel(Runnable action) {
        return cancellation.register(action);
    }

    /** Thrown by {@link #stopIfOver}. A solver catches it where only a slice has ended. */
    public static final class OverException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private OverException() {
            super("the budget is over", null, false, false);
        }
    }
}
