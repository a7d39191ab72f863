package org.cutlab.core;

/** Receives a solver's progress. Any thread may call it, and reports that improve nothing are ignored. */
public interface Listener<P> {
    void plan(P plan);

    /** A lower bound on the objective, proven for the instance as given. */
    void bound(double bound);

    /** A lower bound that is proven only for sizes on the solver's grid. */
    void gridBound(double bound);

    /** Says that the model is built. With several models, the first time and the largest sizes are kept. */
    void model(long variables, long constraints);

    /** Says why the run claims less than it might, as when its engine cannot be trusted. It becomes the result's message. */
    default void caveat(String reason) {}

    /** Sets one of the run's statistics, such as {@code rootBound}. Each becomes a column of an experiment's runs. */
    default void statistic(String name, double value) {}

    /** Adds to one of the run's statistics, such as {@code nodes}. */
    default void count(String name, double amount) {}

    /** Whether anyone reads the run's log. */
    default boolean logs() {
        return false;
    }

    default void log(String line) {}
}
