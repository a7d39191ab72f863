package org.cutlab.engines.internal.minizinc;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Names;
import org.cutlab.engines.internal.Positions;
import org.cutlab.engines.internal.Protos;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.WholeCosts;
import org.cutlab.io.internal.Numbers;

/** A model's constraints, and their text. Linear rows wait as numbers, as a MIP solver gets them scaled. */
final class MiniZincText {
    /** A linear row by its number, or else finished text. */
    private record Constraint(String rule, int row, String text) {}

    /** MiniZinc narrows real bounds without a tolerance, so a row that holds with equality needs some room. */
    private static final double ROOM = 1e-11;

    private final Model model;
    private final Positions positions;
    private final Names names = new Names();
    private final Set<String> includes = new TreeSet<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<List<Variable>, String> tables = new LinkedHashMap<>();
    private final StringBuilder ownItems = new StringBuilder();
    private boolean whole = true;
    private double largest;

    MiniZincText(Model model, Positions positions) {
        this.positions = positions;
        this.model = model;
    }

    /** In 32 bits where a power of ten allows it. */
    static Optional<Row> whole(Row row) {
        return row.whole(Integer.MAX_VALUE).or(() -> row.whole(Row.EXACT));
    }

    void declare(Variable variable) {
        names.add(variable);
        whole &= variable.kind() != Variable.Kind.REAL;
    }

    void include(String global) {
        includes.add(global);
    }

    void add(Row row) {
        whole = whole && whole(row).isPresent();
        constraints.add(new Constraint(model.currentRule(), rows.size(), ""));
        rows.add(row);
    }

    /** The size is that of the largest number in it. */
    void add(String constraint, double size) {
        constraints.add(new Constraint(model.currentRule(), -1, constraint));
        largest = Math.max(largest, size);
    }

    StringBuilder ownItems() {
        return ownItems;
    }

    boolean isWhole() {
        return whole;
    }

    /** The largest number that MiniZinc may need as a big M, when it makes the other constraints linear. */
    double largest() {
        return largest;
    }

    int constraintCount() {
        return constraints.size();
    }

    String name(Variable variable) {
        return names.get(variable.number());
    }

    /** The name of an array of whole variables, which is written once however many constraints look into it. */
    String table(List<Variable> entries) {
        return tables.computeIfAbsent(List.copyOf(entries), unseen -> "table" + tables.size());
    }

    /** An array with a whole expression for each entry. */
    <T> String list(List<T> entries, Function<T, Expression> expression) {
        return entries.stream()
                .map(expression)
                .map(Row::of)
                .map(row -> row.size() == 0
                        ? Terms.whole(0 - row.least())
                        : terms(row).plus(0 - row.least()).toString())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** The row must be in {@link Row#whole whole numbers}. */
    String condition(Row row) {
        return row.negated()
                ? "not (" + condition(row.not()) + ")"
                : terms(row)
                        .between(
                                row.least() > row.lowest() ? row.least() : Double.NEGATIVE_INFINITY,
                                row.most() < row.highest() ? row.most() : Double.POSITIVE_INFINITY);
    }

    private Terms terms(Row row) {
        Terms terms = new Terms(true);
        IntStream.range(0, row.size()).forEach(n -> terms.add(row.coefficient(n), name(row.variable(n))));
        return terms;
    }

    /** The variables, the linear rows and the objective, in the model's own units. */
    MPModelProto program(Row costs) {
        MPModelProto.Builder program = MPModelProto.newBuilder().setObjectiveOffset(0 - costs.least());
        model.variables().forEach(variable -> program.addVariable(Protos.variable(variable)));
        rows.forEach(row -> program.addConstraint(Protos.constraint(row)));
        IntStream.range(0, costs.size())
                .forEach(n -> program.getVariableBuilder(costs.variable(n).number())
                        .setObjectiveCoefficient(costs.coefficient(n)));
        return program.build();
    }

    String inWholeNumbers(Row costs, WholeCosts scaled) {
        Terms objective = new Terms(true);
        IntStream.range(0, costs.size()).forEach(n -> objective.add((double) scaled.cost(n), name(costs.variable(n))));
        return text(
                j -> domain(Protos.variable(model.variables().get(j)).build(), Double.POSITIVE_INFINITY),
                r -> condition(whole(rows.get(r)).orElseThrow()),
                "% The problem's objective is objective / " + Numbers.plain(scaled.factor()) + " + "
                        + Numbers.plain(0 - costs.least()) + ", to within " + Numbers.fixed(scaled.error(), 6)
                        + ".\nvar int: objective = " + objective);
    }

    /** The program is {@link #program}, in any units. Real variables are kept within the reach, which may be infinite. */
    String inRealNumbers(MPModelProto program, double reach) {
        Terms objective = new Terms(false);
        IntStream.range(0, program.getVariableCount())
                .forEach(j -> objective.add(program.getVariable(j).getObjectiveCoefficient(), names.get(j)));
        return text(
                j -> domain(program.getVariable(j), reach),
                r -> condition(program.getConstraint(r), program),
                "var float: objective = " + objective.plus(program.getObjectiveOffset()));
    }

    private static String domain(MPVariableProto x, double reach) {
        if (x.getIsInteger()) {
            return Terms.whole(x.getLowerBound()) + ".." + Terms.whole(x.getUpperBound());
        }
        return Terms.real(Math.max(-reach, x.getLowerBound())) + ".." + Terms.real(Math.min(reach, x.getUpperBound()));
    }

    private String condition(MPConstraintProto row, MPModelProto program) {
        boolean integer = IntStream.range(0, row.getVarIndexCount())
                .allMatch(n -> program.getVariable(row.getVarIndex(n)).getIsInteger()
                        && row.getCoefficient(n) == Math.rint(row.getCoefficient(n))
                        && Math.abs(row.getCoefficient(n)) < Integer.MAX_VALUE);
        Terms terms = new Terms(integer);
        IntStream.range(0, row.getVarIndexCount())
                .forEach(n -> terms.add(row.getCoefficient(n), names.get(row.getVarIndex(n))));
        double size =
                row.getCoefficientList().stream().mapToDouble(Math::abs).max().orElse(0);
        double least = row.getLowerBound() - ROOM * Math.max(size, Math.abs(row.getLowerBound()));
        double most = row.getUpperBound() + ROOM * Math.max(size, Math.abs(row.getUpperBound()));
        return integer ? terms.between(Math.ceil(least), Math.floor(most)) : terms.between(least, most);
    }

    private String text(IntFunction<String> domain, IntFunction<String> row, String objective) {
        StringBuilder text = new StringBuilder();
        includes.forEach(global -> text.append("include \"").append(global).append(".mzn\";\n"));
        for (int j = 0; j < model.variables().size(); j++) {
            text.append("var ")
                    .append(domain.apply(j))
                    .append(": ")
                    .append(names.get(j))
                    .append(";\n");
        }
        tables.forEach((entries, name) -> text.append("array[int] of var int: ")
                .append(name)
                .append(" = ")
                .append(list(entries, x -> x))
                .append(";\n"));
        for (Constraint constraint : constraints) {
            model.budget().stopIfOver();
            text.append("constraint ").append(constraint.row() < 0 ? constraint.text() : row.apply(constraint.row()));
            text.append(constraint.rule().isEmpty() ? ";\n" : "; % rule " + constraint.rule() + "\n");
        }
        return text + ownItems.toString() + "\n" + objective + ";\nsolve " + search() + "minimize objective;\n";
    }

    /** One plain search for all models: positions at random, then amounts from the largest. A MIP solver passes over it. */
    private String search() {
        List<String> phases = Stream.concat(
                        phase(positions::contains, "indomain_random"),
                        phase(x -> !positions.contains(x), "indomain_max"))
                .toList();
        return phases.isEmpty() || model.settings().preset() == EngineSettings.Preset.ENGINE
                ? ""
                : ":: seq_search(" + phases + ") :: restart_luby(100) ";
    }

    private Stream<String> phase(Predicate<Variable> takes, String value) {
        List<Variable> branches =
                positions.branchesFor(model.decisions()).stream().filter(takes).toList();
        return branches.isEmpty()
                ? Stream.empty()
                : Stream.of("int_search(" + list(branches, x -> x) + ", dom_w_deg, " + value + ")");
    }
}
