package org.cutlab.engines.internal;

/** A listener that also wants to know when an engine gets the objective in {@link WholeCosts whole numbers}. */
public interface RoundingListener {
    /** The error is the most by which rounding can change the objective, in its own units. */
    void objectiveRounded(double error);
}
