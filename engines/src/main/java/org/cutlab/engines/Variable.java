package org.cutlab.engines;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An unknown of one {@link Model}. */
public final class Variable extends Expression {
    /** The values that a variable takes between its bounds. */
    public enum Kind {
        /** Whole numbers that a search may rule out one by one. */
        INTEGER,
        /** Whole numbers of which only the bounds matter, such as a length in steps. */
        MEASURE,
        REAL
    }

    private final int number;
    private final Kind kind;
    private final double least;
    private final double most;
    private final String symbol;
    private final Object[] indices;

    Variable(int number, Kind kind, double least, double most, String symbol, Object[] indices) {
        this.number = number;
        this.kind = kind;
        this.least = least;
        this.most = most;
        this.symbol = symbol;
        this.indices = indices;
    }

    /** Its position among the model's variables. */
    public int number() {
        return number;
    }

    public Kind kind() {
        return kind;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** Its symbol and indices, joined by underscores. */
    @Override
    public String toString() {
        return Stream.concat(Stream.of(symbol), Stream.of(indices).map(String::valueOf))
                .collect(Collectors.joining("_"));
    }
}
