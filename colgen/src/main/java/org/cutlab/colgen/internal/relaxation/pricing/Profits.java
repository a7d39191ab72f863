package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.colgen.internal.data.Pattern;

/** What items and levels are worth under some duals. Arrays go by order, and are filled anew for each use. */
public final class Profits {
    /** What each level of one pattern is worth beside its items. */
    public record Bonus(Pattern pattern, double value) {}

    /** For a unit length of one item. */
    public final double[] perLength;

    /** For one item of any length. This and the two below come from branching, and need listed patterns. */
    public final double[] perItem;

    public final List<Bonus> perPattern = new ArrayList<>();
    public double perLevel;

    public Profits(int orders) {
        this.perLength = new double[orders];
        this.perItem = new double[orders];
    }
}
