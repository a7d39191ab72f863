package org.cutlab.colgen.internal.pricing;

import org.cutlab.colgen.internal.data.Pattern;

/** A level of this pattern and of length y is worth {@code perLength} · y + {@code perLevel}. */
public record Offer(Pattern pattern, double perLength, double perLevel) {
    double at(double length) {
        return perLength * length + perLevel;
    }

    boolean dominates(Pattern other, double otherPerLength, double otherPerLevel) {
        return pattern.shortest() <= other.shortest()
                && pattern.longest() >= other.longest()
                && at(other.shortest()) >= otherPerLength * other.shortest() + otherPerLevel
                && at(other.longest()) >= otherPerLength * other.longest() + otherPerLevel;
    }
}
