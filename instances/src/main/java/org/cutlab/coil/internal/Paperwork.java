package org.cutlab.coil.internal;

import java.util.OptionalDouble;
import java.util.Set;
import org.cutlab.io.internal.table.UnitNames;

/**
 * What only the files about an instance need. It changes no rule and no cost.
 *
 * @param minOffcut the least rest of a bar that the leftovers list
 * @param oneSize whether it came from tables of bars or rolls that give no second size; an instance file does not keep that
 * @param unlimited the ids of the stocks that such tables give no count
 */
public record Paperwork(UnitNames units, OptionalDouble minOffcut, boolean oneSize, Set<String> unlimited) {
    public static final Paperwork NONE = new Paperwork(UnitNames.NONE, OptionalDouble.empty());

    public Paperwork(UnitNames units, OptionalDouble minOffcut) {
        this(units, minOffcut, false, Set.of());
    }

    public Paperwork ofOneSize(Set<String> unlimitedStocks) {
        return new Paperwork(units, minOffcut, true, Set.copyOf(unlimitedStocks));
    }
}
