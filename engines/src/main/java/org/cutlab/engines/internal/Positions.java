package org.cutlab.engines.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.engines.Variable;

/**
 * The variables that say where something goes: the index of an element, the bin of an item, the start of an interval. An interval's
 * presence counts too, so that a dive leaves out what it does not need. All others are amounts. A dive that takes the first position and the largest amount packs as first fit does, whatever the model.
 */
public final class Positions {
    /** For each, the variable to branch on. */
    private final Map<Variable, Variable> branches = new HashMap<>();

    public void add(Variable position) {
        branches.putIfAbsent(position, position);
    }

    /** The position follows from another one, which has fewer values to try. */
    void follows(Variable position, Variable other) {
        add(other);
        branches.put(position, other);
    }

    public boolean contains(Variable variable) {
        return branches.containsKey(variable);
    }

    /** The whole variables that a search branches on for these decisions, in their order. */
    public List<Variable> branchesFor(List<List<Variable>> decisions) {
        return decisions.stream()
                .flatMap(List::stream)
                .filter(x -> x.kind() != Variable.Kind.REAL)
                .map(x -> branches.getOrDefault(x, x))
                .toList();
    }
}
