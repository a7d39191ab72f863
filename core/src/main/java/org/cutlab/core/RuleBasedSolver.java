package org.cutlab.core;

import java.util.List;

/** A solver whose model is a list of named rules, which {@code cutlab rules} shows. */
public interface RuleBasedSolver<I, P> extends Solver<I, P> {
    /**
     * A rule in words.
     *
     * @param stated whether it is in the model under the parameters
     */
    record Description(String id, String kind, String meaning, boolean stated) {}

    List<Description> rules(Parameters parameters);
}
