package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.colgen.internal.data.Tolerances;

/** A branching decision: a quantity is at least, or at most, a value. */
public record BranchingConstraint(Quantity quantity, boolean atLeast, int value) {
    boolean sameRow(BranchingConstraint other) {
        return atLeast == other.atLeast && quantity.equals(other.quantity);
    }

    /** The limit that holds wherever this one does not. */
    public BranchingConstraint opposite() {
        return new BranchingConstraint(quantity, !atLeast, atLeast ? value - 1 : value + 1);
    }

    public boolean allows(double amount) {
        return atLeast ? amount >= value - Tolerances.WHOLE : amount <= value + Tolerances.WHOLE;
    }

    public boolean onStocks() {
        return quantity.kind() == Quantity.Kind.STOCKS;
    }

    /** The list with this limit, and without any that it replaces. */
    public List<BranchingConstraint> addedTo(List<BranchingConstraint> limits) {
        List<BranchingConstraint> more = new ArrayList<>(limits.size() + 1);
        more.addAll(limits);
        more.removeIf(this::sameRow);
        more.add(this);
        return more;
    }
}
