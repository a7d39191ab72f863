package org.cutlab.experiments.internal.study;

/** A run's state from this moment on. The objective is NaN before the first plan. */
public record Point(double seconds, double objective) {}
