package org.cutlab.models.internal.cp;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The variables with which a model puts items on the levels of a {@link Frame}. */
public interface Items<V> {
    List<V> decisions();

    /** For each level, how many items each order has on it in a solution. */
    List<Map<Integer, Integer>> decode(ToIntFunction<V> value);
}
