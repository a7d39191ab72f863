package org.cutlab.colgen.internal.pricing;

import java.util.HashMap;
import java.util.Map;
import org.cutlab.colgen.internal.data.Pattern;

/** What items and levels are worth under some duals. Arrays go by order, and are filled anew for each use. */
public final class Profits {
    /** For a unit length of one item. */
    public final double[] perLength;

    /** For one item of any length. This and the two below come from branching, and need listed patterns. */
    public final double[] perItem;

    public final Map<Pattern, Double> perPattern = new HashMap<>();
    public double perLevel;

    public Profits(int orders) {
        this.perLength = new double[orders];
        this.perItem = new double[orders];
    }
}
