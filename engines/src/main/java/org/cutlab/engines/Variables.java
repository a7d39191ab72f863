package org.cutlab.engines;

import java.util.List;
import java.util.Map;

/** A variable for each of some numbers, such as those of the orders. */
public final class Variables {
    private final Map<Integer, Variable> byIndex;

    Variables(Map<Integer, Variable> byIndex) {
        this.byIndex = byIndex;
    }

    /** An index without a variable is an {@link IllegalArgumentException}. */
    public Variable get(int index) {
        Variable variable = byIndex.get(index);
        if (variable == null) {
            throw new IllegalArgumentException("there is no variable for the index " + index);
        }
        return variable;
    }

    public List<Variable> all() {
        return List.copyOf(byIndex.values());
    }

    public Expression sum() {
        return Expression.sum(byIndex.values());
    }
}
