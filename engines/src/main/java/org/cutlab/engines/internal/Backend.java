package org.cutlab.engines.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An engine behind a {@link Model}. It must take variables and linear rows. Every other construct is decomposed here, once for all
 * engines and formulations, unless the engine overrides it with its own. A method that gets a result declares it first.
 */
public abstract class Backend {
    /** A product is decomposed by the values of one factor. */
    private static final int MOST_FACTOR_VALUES = 1000;

    protected final Model model;
    private final Positions positions = new Positions();
    private @Nullable IntervalBackend intervals;

    protected Backend(Model model) {
        this.model = model;
    }

    public abstract void declare(Variable variable);

    /** The row is negated only if this engine overrides {@link #add}. */
    protected abstract void addRange(Row row);

    public abstract long variableCount();

    public abstract long constraintCount();

    public abstract Proof solve(Request request);

    public abstract byte[] export(Request request, String format);

    public abstract Object nativeModel();

    public abstract Object nativeVariable(Variable variable);

    public final Positions positions() {
        return positions;
    }

    /** Says that the engine cannot take something, by the name of the rule that needs it. */
    public final InputException refusal(String what) {
        String user =
                model.currentRule().isEmpty() ? "the model's variables need" : "rule " + model.currentRule() + " needs";
        return new InputException(model.engine().title() + " cannot take " + what + ", which " + user);
    }

    /** The same, with the cause or the remedy. */
    public final InputException refusal(String what, String more) {
        return new InputException(refusal(what).getMessage() + "; " + more);
    }

    protected final Row whole(Row row, double limit) {
        return row.whole(limit)
                .orElseThrow(() -> refusal("a condition that cannot be put in whole numbers of its size"));
    }

    public void add(Row row) {
        if (row.negated()) {
            enforce(Expression.constant(1), row);
        } else {
            addRange(row);
        }
    }

    /** Where the flag has the value, the row holds. */
    public void implies(Variable flag, boolean value, Row row) {
        enforce(value ? flag : flag.not(), row);
    }

    /** Big-M rows, with the least M that the variables' bounds allow. */
    private void enforce(Expression flag, Row given) {
        Row row = given.negated() ? whole(given, Row.EXACT) : given;
        if (row.negated()) {
            Variable below = model.binary("below");
            Variable above = model.binary("above");
            model.add(below.plus(above).equalTo(flag));
            enforce(below, row.between(Double.NEGATIVE_INFINITY, row.least() - 1, false));
            enforce(above, row.between(row.most() + 1, Double.POSITIVE_INFINITY, false));
            return;
        }
        if (row.least() > row.lowest()) {
            model.add(row.sum()
                    .plus(flag.not().times(finite(row.least() - row.lowest())))
                    .atLeast(row.least()));
        }
        if (row.most() < row.highest()) {
            model.add(row.sum()
                    .minus(flag.not().times(finite(row.highest() - row.most())))
                    .atMost(row.most()));
        }
    }

    private double finite(double bigM) {
        if (!Double.isFinite(bigM)) {
            throw refusal("a logical condition on variables without bounds");
        }
        return bigM;
    }

    public void truth(Variable result, Row row) {
        declare(result);
        enforce(result, row);
        enforce(result.not(), row.not());
    }

    public void product(Variable result, Variable a, Variable b) {
        declare(result);
        Variable few = Stream.of(a, b)
                .filter(factor ->
                        factor.kind() != Variable.Kind.REAL && factor.most() - factor.least() < MOST_FACTOR_VALUES)
                .min(Comparator.comparingDouble(factor -> factor.most() - factor.least()))
                .orElseThrow(() -> refusal("a product whose factors both have over " + MOST_FACTOR_VALUES + " values"));
        Variable other = few.equals(a) ? b : a;
        for (long value = (long) few.least(); value <= few.most(); value++) {
            model.implies(few.equalTo((double) value), result.equalTo(other.times((double) value)));
        }
    }

    public void max(Variable result, List<Variable> operands) {
        declare(result);
        operands.forEach(operand -> model.add(result.atLeast(operand)));
        if (operands.stream().allMatch(Row::isFlag)) {
            model.add(result.atMost(Expression.sum(operands)));
            return;
        }
        List<Variable> reaches =
                operands.stream().map(operand -> model.binary("greatest")).toList();
        model.add(Expression.sum(reaches).equalTo(1));
        IntStream.range(0, operands.size())
                .forEach(n -> model.implies(reaches.get(n).equalTo(1), result.atMost(operands.get(n))));
    }

    public void element(Variable result, int[] table, Variable index) {
        declare(result);
        model.add(result.equalTo(
                Expression.sum(indices(table.length, index), n -> is(index, n).times(table[n]))));
    }

    public void element(Variable result, List<Variable> table, Variable index) {
        declare(result);
        indices(table.size(), index).forEach(n -> model.implies(index.equalTo(n), result.equalTo(table.get(n))));
    }

    /** Keeps an index to so many values, and returns them. */
    private List<Integer> indices(int size, Variable index) {
        List<Integer> indices = IntStream.range(0, size).boxed().toList();
        model.add(Expression.sum(indices, n -> is(index, n)).equalTo(1));
        return indices;
    }

    private Variable is(Variable variable, int value) {
        return model.truth(variable.equalTo(value));
    }

    public void count(Variable result, List<Variable> among, int value) {
        declare(result);
        model.add(Expression.sum(among, variable -> is(variable, value)).equalTo(result));
    }

    public void pack(List<Variable> items, int[] sizes, List<Variable> loads) {
        items.forEach(item -> model.add(item.between(0, loads.size() - 1.0)));
        List<Integer> numbers = IntStream.range(0, items.size()).boxed().toList();
        IntStream.range(0, loads.size())
                .forEach(bin -> model.add(Expression.sum(
                                numbers, n -> is(items.get(n), bin).times(sizes[n]))
                        .equalTo(loads.get(bin))));
    }

    /** While the lists are tied, each entry is at least the other's, and greater if the tie ends there. */
    public void lexAtLeast(List<Variable> first, List<Variable> second) {
        Variable tied = model.integer(1, 1, "tied");
        for (int n = 0; n < first.size(); n++) {
            Variable stillTied = model.binary("tied");
            model.add(stillTied.atMost(tied));
            model.implies(tied.equalTo(1), first.get(n).atLeast(second.get(n).plus(stillTied.not())));
            tied = stillTied;
        }
    }

    public final IntervalBackend intervals() {
        if (intervals == null) {
            if (!model.engine().has(Engine.Ability.INTERVALS)) {
                throw refusal("intervals");
            }
            intervals = makeIntervals();
        }
        return intervals;
    }

    /** An engine that states that it has intervals overrides this. */
    protected IntervalBackend makeIntervals() {
        throw new UnsupportedOperationException(model.engine().title() + " has no way to state intervals");
    }
}
