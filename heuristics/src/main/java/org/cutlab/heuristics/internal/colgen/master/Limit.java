package org.cutlab.heuristics.internal.colgen.master;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.Usage;

/** A branching decision: a quantity is at least, or at most, a value. */
public record Limit(Quantity quantity, boolean atLeast, int value) {
    boolean sameRow(Limit other) {
        return atLeast == other.atLeast && quantity.equals(other.quantity);
    }

    /** The limit that holds wherever this one does not. */
    public Limit opposite() {
        return new Limit(quantity, !atLeast, atLeast ? value - 1 : value + 1);
    }

    public boolean allows(Shop shop, Usage usage) {
        double amount = quantity.in(shop, usage);
        return atLeast ? amount >= value - 1e-6 : amount <= value + 1e-6;
    }

    public boolean onStocks() {
        return quantity.kind() == Quantity.Kind.STOCKS;
    }

    /** The limits on the rest of the supply, once a group has taken a stock of this type from it. */
    public static List<Limit> afterTaking(List<Limit> limits, Shop shop, int group, int type) {
        return limits.stream()
                .map(limit -> limit.quantity.covers(shop, group, type)
                        ? new Limit(limit.quantity, limit.atLeast, Math.max(0, limit.value - 1))
                        : limit)
                .filter(limit -> !limit.atLeast || limit.value > 0)
                .toList();
    }

    /** The list with this limit, and without any that it replaces. */
    public List<Limit> addedTo(List<Limit> limits) {
        return Stream.concat(limits.stream().filter(old -> !sameRow(old)), Stream.of(this))
                .toList();
    }
}
