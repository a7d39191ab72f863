package org.cutlab.engines.internal.choco;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.InputException;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.IntervalBackend;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.jspecify.annotations.Nullable;

/** A model for Choco. Sums that are not whole, or pass its 32 bits, go to {@link RealSum}. */
final class ChocoBackend extends Backend {
    static final int LARGEST = Integer.MAX_VALUE / 2;
    private static final int LARGEST_ENUMERATED = 65_000;

    /** Names help in reading a search, but in a large model they would take more memory than the variables. */
    private static final int MOST_NAMED = 5000;

    private final org.chocosolver.solver.Model choco;
    private final List<IntVar> natives = new ArrayList<>();
    private @Nullable ChocoIntervals intervals;

    ChocoBackend(Model model) {
        super(model);
        this.choco = new org.chocosolver.solver.Model(ChocoSettings.builder(model.settings()));
        choco.setSeed(model.budget().seed());
    }

    @Override
    public void declare(Variable variable) {
        if (Math.max(-variable.least(), variable.most()) > LARGEST) {
            throw refusal("a number past its 32 bits", "lower the precision or use engine=cpsat");
        }
        String name = variable.number() < MOST_NAMED ? variable.toString() : "x";
        int least = (int) variable.least();
        int most = (int) variable.most();
        natives.add(
                Row.isFlag(variable)
                        ? flag(name, least, most)
                        : choco.intVar(
                                name,
                                least,
                                most,
                                variable.kind() == Variable.Kind.MEASURE || most - least > LARGEST_ENUMERATED));
    }

    /** Choco's constants are shared variables, which a propagator may not hold more than once. */
    private BoolVar flag(String name, int least, int most) {
        BoolVar flag = choco.boolVar(name);
        try {
            flag.updateBounds(least, most, Cause.Null);
        } catch (ContradictionException e) {
            throw new IllegalStateException("a new variable has both values", e);
        }
        return flag;
    }

    IntVar of(Variable variable) {
        return natives.get(variable.number());
    }

    IntVar[] of(List<Variable> variables) {
        return variables.stream().map(this::of).toArray(IntVar[]::new);
    }

    IntVar[] of(Row row) {
        return IntStream.range(0, row.size()).mapToObj(n -> of(row.variable(n))).toArray(IntVar[]::new);
    }

    @Override
    public void add(Row row) {
        addRange(row);
    }

    @Override
    protected void addRange(Row row) {
        constraints(row).forEach(Constraint::post);
    }

    /** None for a row that always holds. */
    private List<Constraint> constraints(Row given) {
        Optional<Row> whole = given.whole(LARGEST);
        if (whole.isEmpty()) {
            return List.of(realSum(given));
        }
        Row row = whole.get();
        int least = (int) row.least();
        int most = (int) row.most();
        if (least > most) {
            return List.of(choco.falseConstraint());
        }
        IntVar[] variables = of(row);
        int[] weights = IntStream.range(0, row.size())
                .map(n -> (int) row.coefficient(n))
                .toArray();
        if (row.negated()) {
            return List.of(
                    least == most
                            ? choco.scalar(variables, weights, "!=", least)
                            : weights.length == 1 && weights[0] == 1
                                    ? choco.notMember(variables[0], least, most)
                                    : choco.or(
                                            choco.scalar(variables, weights, "<", least),
                                            choco.scalar(variables, weights, ">", most)));
        }
        boolean above = least > row.lowest();
        boolean below = most < row.highest();
        if (above && below && least == most) {
            return List.of(choco.scalar(variables, weights, "=", least));
        }
        List<Constraint> sides = new ArrayList<>();
        if (above) {
            sides.add(choco.scalar(variables, weights, ">=", least));
        }
        if (below) {
            sides.add(choco.scalar(variables, weights, "<=", most));
        }
        return sides;
    }

    private Constraint realSum(Row row) {
        double[] weights =
                IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray();
        double noise = 1e-12 * row.magnitude();
        Constraint within = new Constraint(
                "sum",
                new RealSum(of(row), weights, row.most() + noise),
                new RealSum(
                        of(row), DoubleStream.of(weights).map(weight -> -weight).toArray(), -row.least() + noise));
        return row.negated() ? within.getOpposite() : within;
    }

    private Constraint constraint(Row row) {
        List<Constraint> sides = constraints(row);
        return sides.isEmpty()
                ? choco.trueConstraint()
                : sides.size() == 1 ? sides.get(0) : Constraint.merge("range", sides.toArray(Constraint[]::new));
    }

    /** A linear row is much lighter than a reified constraint, and filters a single variable just as well. */
    @Override
    public void implies(Variable flag, boolean value, Row row) {
        if (row.size() == 1 && !row.negated() && row.isWhole() && row.magnitude() < LARGEST / 4.0) {
            super.implies(flag, value, whole(row, LARGEST));
        } else {
            constraint(row).impliedBy(value ? (BoolVar) of(flag) : ((BoolVar) of(flag)).not());
        }
    }

    @Override
    public void truth(Variable result, Row row) {
        if (row.size() == 1
                && row.coefficient(0) == 1
                && row.least() == row.most()
                && row.least() == (int) row.least()) {
            IntVar subject = of(row.variable(0));
            int value = (int) row.least();
            // A view of a variable that keeps only its bounds would miss a value between them.
            if (subject.hasEnumeratedDomain()) {
                natives.add(row.negated() ? choco.isNeq(subject, value) : choco.isEq(subject, value));
                return;
            }
        }
        declare(result);
        constraint(row).reifyWith((BoolVar) of(result));
    }

    @Override
    public void product(Variable result, Variable a, Variable b) {
        declare(result);
        (a.equals(b) ? choco.square(of(result), of(a)) : choco.times(of(a), of(b), of(result))).post();
    }

    @Override
    public void max(Variable result, List<Variable> operands) {
        declare(result);
        choco.max(of(result), of(operands)).post();
    }

    @Override
    public void element(Variable result, int[] table, Variable index) {
        declare(result);
        choco.element(of(result), table, of(index)).post();
    }

    @Override
    public void element(Variable result, List<Variable> table, Variable index) {
        declare(result);
        choco.element(of(result), of(table), of(index), 0).post();
    }

    @Override
    public void count(Variable result, List<Variable> among, int value) {
        declare(result);
        if (!among.isEmpty()) {
            choco.count(value, of(among), of(result)).post();
        }
    }

    @Override
    public void pack(List<Variable> items, int[] sizes, List<Variable> loads) {
        if (items.isEmpty() || loads.stream().mapToDouble(Variable::most).sum() > LARGEST) {
            super.pack(items, sizes, loads);
        } else {
            choco.binPacking(of(items), sizes, of(loads), 0).post();
        }
    }

    @Override
    public void lexAtLeast(List<Variable> first, List<Variable> second) {
        choco.lexLessEq(of(second), of(first)).post();
    }

    @Override
    protected IntervalBackend makeIntervals() {
        intervals = new ChocoIntervals(model, this, choco);
        return intervals;
    }

    @Override
    public long variableCount() {
        return choco.getNbVars();
    }

    @Override
    public long constraintCount() {
        return choco.getNbCstrs();
    }

    @Override
    public Proof solve(Request request) {
        if (request.start != null) {
            throw new InputException("a model on Choco cannot start from a plan; use engine=cpsat");
        }
        if (intervals != null) {
            intervals.close();
        }
        Row costs = Row.of(request.objective);
        return new ChocoLoop(choco, natives, of(costs), costs, request, model.budget()).solve();
    }

    @Override
    public byte[] export(Request request, String format) {
        throw new InputException(
                "a Choco model can be exported only as .mzn; for other formats use engine=cpsat or engine=scip");
    }

    @Override
    public Object nativeModel() {
        return choco;
    }

    @Override
    public Object nativeVariable(Variable variable) {
        return of(variable);
    }
}
