package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.Arrays;
import org.cutlab.colgen.internal.data.Pattern;

/**
 * The levels worth cutting from stocks of one width. One of pattern n and length y is worth {@code perLength(n)} · y + {@code
 * perLevel(n)}. A pricer fills the same object anew at each call.
 */
public final class Offers {
    private Pattern[] patterns = new Pattern[8];
    private double[] perLength = new double[8];
    private double[] perLevel = new double[8];
    private int size;

    /** No level that is left out beats those on offer by more than this per unit length; 0 when pricing was exact. */
    double excess;

    public int size() {
        return size;
    }

    public Pattern pattern(int n) {
        return patterns[n];
    }

    public double perLength(int n) {
        return perLength[n];
    }

    double perLevel(int n) {
        return perLevel[n];
    }

    double at(int n, double length) {
        return perLength[n] * length + perLevel[n];
    }

    /** No level is worth more per unit length, where levels have no worth of their own. */
    public double density() {
        double density = 0;
        for (int n = 0; n < size; n++) {
            density = Math.max(density, perLength[n]);
        }
        return density + excess;
    }

    void clear() {
        size = 0;
        excess = 0;
    }

    void copy(Offers other) {
        clear();
        for (int n = 0; n < other.size; n++) {
            append(other.patterns[n], other.perLength[n], other.perLevel[n]);
        }
    }

    /** Adds a level unless one offer is as good at all its lengths, and drops those that it beats so. Returns the offer that stands for it. */
    int add(Pattern pattern, double slope, double constant) {
        double shortest = pattern.shortest;
        double longest = pattern.longest;
        for (int n = 0; n < size; n++) {
            if (patterns[n].shortest <= shortest
                    && patterns[n].longest >= longest
                    && at(n, shortest) >= slope * shortest + constant
                    && at(n, longest) >= slope * longest + constant) {
                return n;
            }
        }
        int before = size;
        size = 0;
        for (int n = 0; n < before; n++) {
            double low = patterns[n].shortest;
            double high = patterns[n].longest;
            if (low < shortest
                    || high > longest
                    || at(n, low) > slope * low + constant
                    || at(n, high) > slope * high + constant) {
                append(patterns[n], perLength[n], perLevel[n]);
            }
        }
        append(pattern, slope, constant);
        return size - 1;
    }

    private void append(Pattern pattern, double slope, double constant) {
        if (size == patterns.length) {
            patterns = Arrays.copyOf(patterns, 2 * size);
            perLength = Arrays.copyOf(perLength, 2 * size);
            perLevel = Arrays.copyOf(perLevel, 2 * size);
        }
        patterns[size] = pattern;
        perLength[size] = slope;
        perLevel[size++] = constant;
    }
}
