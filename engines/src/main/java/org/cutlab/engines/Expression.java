package org.cutlab.engines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/** A weighted sum of variables, plus a constant. It never changes. {@link Model} makes variables for all that is not linear. */
public abstract sealed class Expression permits Variable, Sum {
    Expression() {}

    public static Expression constant(double value) {
        return new Sum(List.of(), 1, value);
    }

    public static Expression sum(Collection<? extends Expression> terms) {
        return new Sum(List.copyOf(terms), 1, 0);
    }

    /** The sum of a term for each index. */
    public static <T> Expression sum(Collection<T> indices, Function<T, ? extends Expression> term) {
        List<Expression> terms = new ArrayList<>(indices.size());
        indices.forEach(index -> terms.add(term.apply(index)));
        return new Sum(terms, 1, 0);
    }

    public Expression plus(Expression other) {
        return new Sum(List.of(this, other), 1, 0);
    }

    public Expression plus(double value) {
        return new Sum(List.of(this), 1, value);
    }

    public Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    public Expression minus(double value) {
        return plus(-value);
    }

    public Expression times(double factor) {
        return new Sum(List.of(this), factor, 0);
    }

    /** One less this: the opposite of a flag. */
    public Expression not() {
        return new Sum(List.of(this), -1, 1);
    }

    public Condition atMost(double limit) {
        return between(Double.NEGATIVE_INFINITY, limit);
    }

    public Condition atMost(Expression other) {
        return minus(other).atMost(0);
    }

    public Condition atLeast(double limit) {
        return between(limit, Double.POSITIVE_INFINITY);
    }

    public Condition atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    public Condition equalTo(double value) {
        return between(value, value);
    }

    public Condition equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    public Condition between(double least, double most) {
        return new Condition(this, least, most, false);
    }

    /** Hands over each variable with its coefficient, and returns the constant. A variable may come more than once. */
    public double forEachTerm(ObjDoubleConsumer<Variable> receiver) {
        record Scaled(Expression expression, double factor) {}
        double constant = 0;
        Deque<Scaled> open = new ArrayDeque<>();
        open.push(new Scaled(this, 1));
        while (!open.isEmpty()) {
            Scaled next = open.pop();
            if (next.expression() instanceof Sum sum) {
                constant += next.factor() * sum.constant;
                for (int n = sum.terms.size() - 1; n >= 0; n--) {
                    open.push(new Scaled(sum.terms.get(n), next.factor() * sum.factor));
                }
            } else {
                receiver.accept((Variable) next.expression(), next.factor());
            }
        }
        return constant;
    }
}
