package org.cutlab.core;

import java.util.List;

/** Draws instances. The same arguments give the same instances on every machine. */
public interface Generator<I> {
    List<Parameter<?>> parameters();

    /** The sizes of the problem's standard suite. */
    List<Integer> standardSizes();

    /**
     * Draws one instance of a series.
     *
     * @param number the instance's place in the series for this size and seed, from 1
     * @throws InputException if the size or a parameter is out of range
     */
    I generate(int size, int number, long seed, Parameters parameters);
}
