package org.cutlab.models.internal.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.models.internal.choco.Choco;
import org.cutlab.models.internal.choco.RealObjective;
import org.jspecify.annotations.Nullable;

/** Choco. It branches by weighted degree with restarts, and searches around the best solution. */
final class ChocoModeller implements Modeller<IntVar> {
    private static final int FIRST_RESTART = 100;
    private static final int LARGEST_ENUMERATED = 4096;

    private final Model model;
    private final Random random;
    private final Budget budget;
    private final List<IntVar> terms = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    ChocoModeller(Budget budget) {
        this.model = Choco.model(budget);
        this.budget = budget;
        this.random = new Random(budget.seed());
    }

    private Model model() {
        budget.stopIfOver();
        return model;
    }

    @Override
    public IntVar integer(int least, int most) {
        return least == 0 && most == 1
                ? model().boolVar()
                : model().intVar(least, most, most - least > LARGEST_ENUMERATED);
    }

    @Override
    public IntVar zeroOr(int least, int most) {
        IntVar variable = model().intVar(0, most, true);
        if (least > 1) {
            model.notMember(variable, 1, least - 1).post();
        }
        return variable;
    }

    @Override
    public IntVar is(IntVar x, int value) {
        return model().isEq(x, value);
    }

    @Override
    public IntVar isNot(IntVar x, int value) {
        return model().isNeq(x, value);
    }

    @Override
    public IntVar any(List<IntVar> flags) {
        BoolVar any = model().boolVar();
        model.max(any, array(flags)).post();
        return any;
    }

    @Override
    public IntVar product(IntVar a, IntVar b) {
        IntVar product = model().intVar(0, requireSmall((long) a.getUB() * b.getUB()), true);
        model.times(a, b, product).post();
        return product;
    }

    @Override
    public IntVar element(int[] table, IntVar index) {
        IntVar value = model().intVar(
                        Arrays.stream(table).min().orElseThrow(),
                        Arrays.stream(table).max().orElseThrow(),
                        true);
        model.element(value, table, index).post();
        return value;
    }

    @Override
    public IntVar element(List<IntVar> table, IntVar index) {
        IntVar value =
                model().intVar(0, table.stream().mapToInt(IntVar::getUB).max().orElseThrow(), true);
        model.element(value, array(table), index, 0).post();
        return value;
    }

    @Override
    public IntVar count(List<IntVar> variables, int value, int most) {
        IntVar count = integer(0, most);
        model.count(value, array(variables), count).post();
        return count;
    }

    @Override
    public void atMost(Linear<IntVar> sum, int limit) {
        post(sum, "<=", limit);
    }

    @Override
    public void atLeast(Linear<IntVar> sum, int limit) {
        post(sum, ">=", limit);
    }

    @Override
    public void equal(Linear<IntVar> sum, int value) {
        post(sum, "=", value);
    }

    private void post(Linear<IntVar> sum, String relation, int limit) {
        requireSmall(IntStream.range(0, sum.variables.size())
                .mapToLong(n -> Math.abs((long) sum.weights.get(n))
                        * sum.variables.get(n).getUB())
                .sum());
        model().scalar(
                        array(sum.variables),
                        sum.weights.stream().mapToInt(weight -> weight).toArray(),
                        relation,
                        limit)
                .post();
    }

    @Override
    public void lexAtLeast(List<IntVar> first, List<IntVar> second) {
        model().lexLessEq(array(second), array(first)).post();
    }

    @Override
    public void pack(List<IntVar> items, int[] sizes, List<IntVar> loads) {
        requireSmall(loads.stream().mapToLong(IntVar::getUB).sum());
        model().binPacking(array(items), sizes, array(loads), 0).post();
    }

    @Override
    public void minimise(List<IntVar> variables, List<Double> coefficients) {
        terms.addAll(variables);
        costs.addAll(coefficients);
    }

    @Override
    public double solve(List<IntVar> decisions, Listener<?> listener, Consumer<ToIntFunction<IntVar>> onSolution) {
        listener.model(model.getNbVars(), model.getNbCstrs());
        Map<IntVar, Integer> best = new HashMap<>();
        Solver solver = model.getSolver();
        Neighbourhood neighbourhood = new Neighbourhood(decisions, best, budget.seed());
        solver.plugMonitor(neighbourhood);
        solver.setSearch(
                Search.intVarSearch(neighbourhood, x -> preferred(x, best.get(x)), array(decisions)),
                Search.lastConflict(Search.intVarSearch(
                        new DomOverWDeg<>(array(decisions), budget.seed()),
                        x -> preferred(x, best.get(x)),
                        array(decisions))));
        solver.setLubyRestart(FIRST_RESTART, new FailCounter(model, FIRST_RESTART), Integer.MAX_VALUE);
        solver.setNoGoodRecordingFromRestarts();
        return Choco.minimise(model, new RealObjective(terms, costs), budget, () -> {
            decisions.forEach(x -> best.put(x, x.getValue()));
            onSolution.accept(IntVar::getValue);
        });
    }

    /** A variable that keeps only its bounds cannot lose a value between them, so it is branched on at an end. */
    private int preferred(IntVar x, @Nullable Integer best) {
        if (best != null && x.contains(best) && (x.hasEnumeratedDomain() || best == x.getLB())) {
            return best;
        }
        return x.hasEnumeratedDomain() && random.nextBoolean()
                ? x.nextValue(x.getLB() - 1 + random.nextInt(x.getUB() - x.getLB() + 1))
                : x.getUB();
    }

    private static IntVar[] array(List<IntVar> variables) {
        return variables.toArray(IntVar[]::new);
    }

    private static int requireSmall(long value) {
        if (value >= Integer.MAX_VALUE / 2) {
            throw new InputException("this model's sums pass Choco's 32 bits; lower the precision or use engine=cpsat");
        }
        return (int) value;
    }
}
