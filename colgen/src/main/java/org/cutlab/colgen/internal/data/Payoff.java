package org.cutlab.colgen.internal.data;

/** What a task has lately gained for its effort. */
public final class Payoff {
    private final double fade;
    private double gain;
    private double effort;

    /** Each new observation multiplies the weight of the earlier ones by {@code fade}. */
    public Payoff(double fade) {
        this.fade = fade;
    }

    /** A gain that is negative or not finite counts as none. */
    public void add(double newGain, double newEffort) {
        gain = fade * gain + (newGain > 0 && Double.isFinite(newGain) ? newGain : 0);
        effort = fade * effort + newEffort;
    }

    public double rate() {
        return gain / (effort + 1);
    }
}
