package org.cutlab.io.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that a cell has under each of two conventions, such as the decimal point and the decimal comma. */
record Readings<C>(Map<C, Double> values) {
    /** The conventions under which alone some of the cells can be read. */
    static <C> Set<C> needed(Stream<Readings<C>> cells) {
        return cells.filter(cell -> cell.values.size() == 1)
                .flatMap(cell -> cell.values.keySet().stream())
                .collect(Collectors.toSet());
    }

    static <C> Readings<C> of(C[] conventions, Function<C, Optional<Double>> reader) {
        Map<C, Double> values = new LinkedHashMap<>();
        for (C convention : conventions) {
            reader.apply(convention).ifPresent(value -> values.put(convention, value));
        }
        return new Readings<>(values);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** The value, if it does not depend on the convention. */
    Optional<Double> certain() {
        return values.values().stream().distinct().count() == 1
                ? values.values().stream().findFirst()
                : Optional.empty();
    }

    Optional<Double> under(C convention) {
        return Optional.ofNullable(values.get(convention));
    }
}
