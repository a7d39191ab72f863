package org.cutlab.engines;

/**
 * How Choco explores a model. A search usually sets a strategy on {@link ChocoRun#solver()} and returns {@link ChocoRun#loop()}.
 *
 * @param <V> the variables that it knows
 */
@FunctionalInterface
public interface ChocoSearch<V> {
    /**
     * The one search for all models. It knows only the model's {@link Model#decide decisions}, and restarts Choco's loop with other
     * ways to choose among them, and later with parts of the best solution.
     */
    static <V> ChocoSearch<V> generic() {
        return (choco, variables) -> choco.searchGenerically();
    }

    /** Returns whether no better solution is left. That is a proof, so a search that leaves branches out must return false. */
    boolean run(ChocoRun choco, V variables);
}
