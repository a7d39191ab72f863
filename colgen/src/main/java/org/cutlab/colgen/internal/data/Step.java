package org.cutlab.colgen.internal.data;

/** One way to raise the bound or to find plans. It hands what it finds to the {@link Incumbent}, and serves one thread. */
public interface Step {
    /** Spends about so much {@link Effort}. Returns false if it has nothing to do for now. */
    boolean advance(double effort);

    /** Frees what it holds in a native engine. */
    default void close() {}

    /** A step that does one piece of work at each turn. */
    static Step once(Runnable work) {
        return effort -> {
            work.run();
            return true;
        };
    }

    /** A step that does such pieces until its turn is over. */
    static Step repeating(Effort counter, Incumbent incumbent, Runnable work) {
        return effort -> {
            double until = counter.spent() + effort;
            do {
                counter.make(1);
                work.run();
            } while (counter.spent() < until && !incumbent.finished());
            return true;
        };
    }
}
