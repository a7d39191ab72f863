package org.cutlab.engines;

import java.util.List;

/** A factor times the sum of some expressions, plus a constant. */
final class Sum extends Expression {
    final List<Expression> terms;
    final double factor;
    final double constant;

    Sum(List<Expression> terms, double factor, double constant) {
        this.terms = terms;
        this.factor = factor;
        this.constant = constant;
    }
}
