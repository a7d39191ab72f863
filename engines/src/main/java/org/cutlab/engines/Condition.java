package org.cutlab.engines;

import org.cutlab.engines.internal.Row;

/** That an expression lies between two limits, or that it does not. It holds only once it is given to {@link Model#add}. */
public final class Condition {
    final Expression expression;
    final double least;
    final double most;
    final boolean negated;

    Condition(Expression expression, double least, double most, boolean negated) {
        this.expression = expression;
        this.least = least;
        this.most = most;
        this.negated = negated;
    }

    /** The opposite. An engine takes it only over whole variables. */
    public Condition not() {
        return new Condition(expression, least, most, !negated);
    }

    Row row() {
        return Row.of(expression, least, most, negated);
    }
}
