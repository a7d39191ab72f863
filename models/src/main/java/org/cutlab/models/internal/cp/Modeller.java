package org.cutlab.models.internal.cp;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.cutlab.core.Listener;

/**
 * A CP engine as the integer models see it, so that each is written once. Every method stops the solver if its budget is over.
 *
 * @param <V> the engine's integer variable
 */
public interface Modeller<V> {
    V integer(int least, int most);

    /** A variable that is 0 or lies in an interval. */
    V zeroOr(int least, int most);

    /** 1 if x has the value, and otherwise 0. */
    V is(V x, int value);

    /** 1 if x has another value, and otherwise 0. */
    V isNot(V x, int value);

    /** 1 if any of the 0-1 variables is. */
    V any(List<V> flags);

    /** The product of two variables that are never negative. */
    V product(V a, V b);

    V element(int[] table, V index);

    V element(List<V> table, V index);

    /** How many of the variables have the value. */
    V count(List<V> variables, int value, int most);

    void atMost(Linear<V> sum, int limit);

    void atLeast(Linear<V> sum, int limit);

    void equal(Linear<V> sum, int value);

    /** The first list is lexicographically at least the second. */
    void lexAtLeast(List<V> first, List<V> second);

    /** Each load is the sum of the sizes of the items whose variable names its bin. */
    void pack(List<V> items, int[] sizes, List<V> loads);

    void minimise(List<V> terms, List<Double> costs);

    /**
     * Reports the model's size and searches.
     *
     * @param decisions variables whose values fix all others
     * @return a lower bound on the objective: −∞ if none is known, and +∞ if there is no solution
     */
    double solve(List<V> decisions, Listener<?> listener, Consumer<ToIntFunction<V>> onSolution);
}
