package org.cutlab.engines;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.EnginePlugin;
import org.cutlab.engines.internal.Row;

/**
 * A model to minimise, on one engine. What is stated goes to the engine at once: as it is, decomposed, or not at all, with an
 * {@link org.cutlab.core.InputException} that names the rule. Use the instance's own units, since scaling happens here. Every method leaves the solver
 * when the budget is over.
 *
 * <p>A variable's symbol and indices name it in exported files.
 */
public final class Model {
    private record Fact(Variable variable, double least, double most, boolean negated) {}

    private static final Object[] NO_INDICES = {};

    private final Engine engine;
    private final EngineSettings settings;
    private final Budget budget;
    private final List<Variable> variables = new ArrayList<>();
    private final List<List<Variable>> decisions = new ArrayList<>();
    private final List<Expression> costs = new ArrayList<>();
    private final Set<String> stated = new HashSet<>();
    private final Map<Fact, Variable> truths = new HashMap<>();
    private String rule = "";
    final Backend backend;
    private final Scheduling scheduling;

    private Model(Engine engine, EngineSettings settings, Budget budget) {
        this.engine = engine;
        this.settings = settings;
        this.budget = budget;
        this.backend = EnginePlugin.of(engine).open(this);
        this.scheduling = new Scheduling(this);
    }

    /** With CutLab's preset, except on CP-SAT, where that preset is made for the formulations alone. */
    public static Model on(Engine engine, Budget budget) {
        return on(
                engine,
                EngineSettings.of(engine == Engine.CPSAT ? EngineSettings.Preset.ENGINE : EngineSettings.Preset.CUTLAB),
                budget);
    }

    /** The settings must be such as the engine {@link Engine#check accepts}. */
    public static Model on(Engine engine, EngineSettings settings, Budget budget) {
        return new Model(engine, settings, budget);
    }

    public Engine engine() {
        return engine;
    }

    public EngineSettings settings() {
        return settings;
    }

    public Budget budget() {
        return budget;
    }

    /** Adds what the rule says of these variables. */
    public <V> void state(Rule<V> next, V subject) {
        rule = next.id();
        next.state(this, subject);
        stated.add(rule);
        rule = "";
    }

    /** Whether a rule of this id has been stated so far. */
    public boolean states(String id) {
        return stated.contains(id);
    }

    /** The id of the rule that is being stated; empty between rules. */
    public String currentRule() {
        return rule;
    }

    public Variable binary(String symbol, Object... indices) {
        return integer(0, 1, symbol, indices);
    }

    /** A binary for each of some numbers, which follow the shared index in their names. */
    public Variables binaries(String symbol, Object index, Collection<Integer> numbers) {
        Map<Integer, Variable> all = new LinkedHashMap<>();
        numbers.forEach(number -> all.put(number, binary(symbol, index, number)));
        return new Variables(all);
    }

    /** A count, or a choice among alternatives. */
    public Variable integer(long least, long most, String symbol, Object... indices) {
        return declare(Variable.Kind.INTEGER, (double) least, (double) most, symbol, indices);
    }

    /** A whole number from a wide range, such as a length in steps. */
    public Variable measure(long least, long most, String symbol, Object... indices) {
        return declare(Variable.Kind.MEASURE, (double) least, (double) most, symbol, indices);
    }

    /** Either bound may be infinite. */
    public Variable real(double least, double most, String symbol, Object... indices) {
        return declare(Variable.Kind.REAL, least, most, symbol, indices);
    }

    private Variable declare(Variable.Kind kind, double least, double most, String symbol, Object[] indices) {
        Variable variable = next(kind, least, most, symbol, indices);
        backend.declare(variable);
        return variable;
    }

    private Variable next(Variable.Kind kind, double least, double most, String symbol, Object[] indices) {
        budget.stopIfOver();
        if (!(least <= most)) {
            throw new IllegalArgumentException(
                    "the variable " + symbol + " has no value from " + least + " to " + most);
        }
        Variable variable = new Variable(variables.size(), kind, least, most, symbol, indices);
        if (kind == Variable.Kind.REAL && !engine.has(Engine.Ability.REAL_VARIABLES)) {
            throw backend.refusal("the real variable " + variable);
        }
        variables.add(variable);
        return variable;
    }

    /** A variable that the backend declares as it defines it. */
    private Variable result(String symbol, DoubleStream extremes, List<Variable> operands) {
        DoubleSummaryStatistics range = extremes.summaryStatistics();
        boolean real = operands.stream().anyMatch(operand -> operand.kind() == Variable.Kind.REAL);
        return next(
                real ? Variable.Kind.REAL : Variable.Kind.MEASURE, range.getMin(), range.getMax(), symbol, NO_INDICES);
    }

    public void add(Condition condition) {
        budget.stopIfOver();
        backend.add(condition.row());
    }

    /** Where the first condition holds, so must the second. */
    public void implies(Condition premise, Condition conclusion) {
        budget.stopIfOver();
        Row row = premise.row();
        boolean unset = row.isAbout(false);
        backend.implies(unset ? row.variable(0) : truth(premise), !unset, conclusion.row());
    }

    /** 1 if the condition holds, and otherwise 0. */
    public Variable truth(Condition condition) {
        Row row = condition.row();
        if (row.size() != 1 || row.coefficient(0) != 1) {
            return truthOf(row);
        }
        Variable subject = row.variable(0);
        if (row.isAbout(true)) {
            return subject;
        }
        Fact fact = new Fact(subject, row.least(), row.most(), row.negated());
        Variable known = truths.get(fact);
        if (known == null) {
            known = truthOf(row);
            truths.put(fact, known);
        }
        return known;
    }

    private Variable truthOf(Row row) {
        Variable truth = next(Variable.Kind.INTEGER, 0, 1, "holds", NO_INDICES);
        backend.truth(truth, row);
        return truth;
    }

    /** A variable that equals the expression. */
    public Variable variable(Expression expression) {
        if (expression instanceof Variable variable) {
            return variable;
        }
        Row sum = expression.equalTo(0).row();
        double constant = -sum.least();
        boolean whole = sum.isWhole() && constant == Math.rint(constant);
        Variable variable = declare(
                whole ? Variable.Kind.MEASURE : Variable.Kind.REAL,
                sum.lowest() + constant,
                sum.highest() + constant,
                "sum",
                NO_INDICES);
        add(expression.equalTo(variable));
        return variable;
    }

    /** On a MIP engine, one factor must be whole and have few values. */
    public Variable product(Expression first, Expression second) {
        Variable a = variable(first);
        Variable b = variable(second);
        DoubleStream corners =
                DoubleStream.of(a.least() * b.least(), a.least() * b.most(), a.most() * b.least(), a.most() * b.most());
        Variable product =
                result("product", a.equals(b) ? corners.map(corner -> Math.max(0, corner)) : corners, List.of(a, b));
        backend.product(product, a, b);
        return product;
    }

    /** The greatest of at least one expression. */
    public Variable max(List<? extends Expression> expressions) {
        List<Variable> operands = expressions.stream().map(this::variable).toList();
        Variable max = result(
                "max",
                DoubleStream.of(
                        operands.stream().mapToDouble(Variable::least).max().orElseThrow(),
                        operands.stream().mapToDouble(Variable::most).max().orElseThrow()),
                operands);
        backend.max(max, operands);
        return max;
    }

    /** The least of at least one expression. */
    public Variable min(List<? extends Expression> expressions) {
        return variable(
                max(expressions.stream().map(expression -> expression.times(-1)).toList())
                        .times(-1));
    }

    /** 1 if any of the flags is, and otherwise 0. */
    public Expression any(List<? extends Expression> flags) {
        return flags.isEmpty() ? Expression.constant(0) : max(flags);
    }

    /** The entry at an index, which counts from 0 and is kept within the table. */
    public Variable element(int[] table, Variable index) {
        Variable entry = result("entry", IntStream.of(table).asDoubleStream(), List.of());
        backend.positions().add(index);
        backend.element(entry, table, index);
        return entry;
    }

    public Variable element(List<Variable> table, Variable index) {
        Variable entry =
                result("entry", table.stream().flatMapToDouble(x -> DoubleStream.of(x.least(), x.most())), table);
        backend.positions().add(index);
        backend.element(entry, table, index);
        return entry;
    }

    /** How many of the variables have the value. It is kept to a limit, which may be any number that is not negative. */
    public Variable count(List<Variable> among, int value, int atMost) {
        Variable count = next(Variable.Kind.INTEGER, 0, Math.min(among.size(), atMost), "count", NO_INDICES);
        backend.count(count, among, value);
        return count;
    }

    /** Each load is the sum of the sizes of the items whose variable names its bin, from 0. */
    public void pack(List<Variable> items, int[] sizes, List<Variable> loads) {
        budget.stopIfOver();
        items.forEach(backend.positions()::add);
        backend.pack(items, sizes, loads);
    }

    /** The first list is lexicographically at least the second, which is as long. */
    public void lexAtLeast(List<Variable> first, List<Variable> second) {
        budget.stopIfOver();
        backend.lexAtLeast(first, second);
    }

    /** Optional intervals, and the functions over them. */
    public Scheduling scheduling() {
        return scheduling;
    }

    /**
     * Names some variables that belong together, such as those of one level, as decisions. A search takes the groups, and the
     * variables of each, in the order in which they are named.
     */
    public void decide(List<Variable> group) {
        decisions.add(List.copyOf(group));
    }

    public List<List<Variable>> decisions() {
        return Collections.unmodifiableList(decisions);
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    void addCost(Expression term) {
        costs.add(term);
    }

    /** The sum of the terms of the {@link Rule#cost cost rules} that have been stated. */
    public Expression addedCost() {
        return Expression.sum(costs);
    }

    /** Prepares a search for the least value of this plus the {@link #addedCost}. On SCIP the model may then grow, and be minimised again. */
    public Minimisation minimise(Expression objective) {
        return new Minimisation(this, costs.isEmpty() ? objective : objective.plus(addedCost()));
    }

    /**
     * The engine's own model, for a constraint that this layer lacks: Choco's {@code Model}, OR-Tools' {@code CpModel}, or for SCIP
     * an {@code MPModelProto.Builder}. For MiniZinc it is a {@code StringBuilder} that takes further items.
     *
     * @throws org.cutlab.core.InputException if the model is on another engine
     */
    public <T> T nativeModel(Class<T> type) {
        return cast(backend.nativeModel(), type);
    }

    /** The engine's own {@code IntVar}, for SCIP the variable's position as an {@code Integer}, and for MiniZinc its name. */
    public <T> T nativeVariable(Variable variable, Class<T> type) {
        return cast(backend.nativeVariable(variable), type);
    }

    private <T> T cast(Object value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw backend.refusal("what is written for " + type.getName());
        }
        return type.cast(value);
    }
}
