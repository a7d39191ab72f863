package org.cutlab.models.internal.cp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.models.internal.cpsat.CpSat;

/** CP-SAT, with its own search. It has no pack, count or lexicographic constraint, so these are written with Booleans. */
final class SatModeller implements Modeller<IntVar> {
    private record Equality(int variable, int value) {}

    private final CpModel model = CpSat.model();
    private final Budget budget;
    private final Map<Equality, BoolVar> equalities = new HashMap<>();

    SatModeller(Budget budget) {
        this.budget = budget;
    }

    CpModel model() {
        budget.stopIfOver();
        return model;
    }

    @Override
    public IntVar integer(int least, int most) {
        return model().newIntVar(least, most, "");
    }

    @Override
    public IntVar zeroOr(int least, int most) {
        return model().newIntVarFromDomain(Domain.fromFlatIntervals(new long[] {0, 0, least, most}), "");
    }

    @Override
    public BoolVar is(IntVar x, int value) {
        return equalities.computeIfAbsent(new Equality(x.getIndex(), value), unseen -> {
            BoolVar equal = model().newBoolVar("");
            model.addEquality(x, value).onlyEnforceIf(equal);
            model.addDifferent(x, value).onlyEnforceIf(equal.not());
            return equal;
        });
    }

    @Override
    public IntVar isNot(IntVar x, int value) {
        IntVar differs = integer(0, 1);
        model.addEquality(differs, is(x, value).not());
        return differs;
    }

    @Override
    public IntVar any(List<IntVar> flags) {
        IntVar any = integer(0, 1);
        model.addMaxEquality(any, flags);
        return any;
    }

    @Override
    public IntVar product(IntVar a, IntVar b) {
        IntVar product = model().newIntVar(0, most(a) * most(b), "");
        model.addMultiplicationEquality(product, a, b);
        return product;
    }

    @Override
    public IntVar element(int[] table, IntVar index) {
        IntVar value = integer(
                Arrays.stream(table).min().orElseThrow(),
                Arrays.stream(table).max().orElseThrow());
        model.addElement(index, table, value);
        return value;
    }

    @Override
    public IntVar element(List<IntVar> table, IntVar index) {
        IntVar value = model().newIntVar(
                        0, table.stream().mapToLong(SatModeller::most).max().orElseThrow(), "");
        model.addElement(index, table.toArray(IntVar[]::new), value);
        return value;
    }

    @Override
    public IntVar count(List<IntVar> variables, int value, int most) {
        IntVar count = integer(0, most);
        model.addEquality(
                LinearExpr.sum(variables.stream().map(x -> is(x, value)).toArray(BoolVar[]::new)), count);
        return count;
    }

    @Override
    public void atMost(Linear<IntVar> sum, int limit) {
        model().addLessOrEqual(expression(sum), limit);
    }

    @Override
    public void atLeast(Linear<IntVar> sum, int limit) {
        model().addGreaterOrEqual(expression(sum), limit);
    }

    @Override
    public void equal(Linear<IntVar> sum, int value) {
        model().addEquality(expression(sum), value);
    }

    /** While the lists are tied, each entry is at least the other's, and greater if the tie ends there. */
    @Override
    public void lexAtLeast(List<IntVar> first, List<IntVar> second) {
        Literal tied = model().trueLiteral();
        for (int n = 0; n < first.size(); n++) {
            Literal stillTied = model.newBoolVar("");
            model.addGreaterOrEqual(first.get(n), second.get(n)).onlyEnforceIf(tied);
            model.addGreaterThan(first.get(n), second.get(n)).onlyEnforceIf(new Literal[] {tied, stillTied.not()});
            tied = stillTied;
        }
    }

    @Override
    public void pack(List<IntVar> items, int[] sizes, List<IntVar> loads) {
        for (int bin = 0; bin < loads.size(); bin++) {
            Linear<IntVar> load = new Linear<IntVar>().minus(1, loads.get(bin));
            for (int n = 0; n < sizes.length; n++) {
                load.plus(sizes[n], is(items.get(n), bin));
            }
            equal(load, 0);
        }
    }

    @Override
    public void minimise(List<IntVar> terms, List<Double> costs) {
        model().minimize(DoubleLinearExpr.weightedSum(
                terms.toArray(IntVar[]::new),
                costs.stream().mapToDouble(cost -> cost).toArray()));
    }

    @Override
    public double solve(List<IntVar> decisions, Listener<?> listener, Consumer<ToIntFunction<IntVar>> onSolution) {
        CpSat.reportSize(model, listener);
        return CpSat.minimise(model, budget, value -> onSolution.accept(x -> (int) value.applyAsLong(x)));
    }

    private static LinearExpr expression(Linear<IntVar> sum) {
        return LinearExpr.weightedSum(
                sum.variables.toArray(IntVar[]::new),
                sum.weights.stream().mapToLong(weight -> weight).toArray());
    }

    private static long most(IntVar x) {
        return x.getBuilder().getDomain(x.getBuilder().getDomainCount() - 1);
    }
}
