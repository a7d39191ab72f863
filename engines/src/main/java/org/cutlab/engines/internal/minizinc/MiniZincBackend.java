package org.cutlab.engines.internal.minizinc;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutlab.core.InputException;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.DecomposedIntervals;
import org.cutlab.engines.internal.IntervalBackend;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.Task;

/** A model for MiniZinc. Constructs on whole variables keep their form, and those on real ones are decomposed into rows. */
final class MiniZincBackend extends Backend {
    /** The text of so many variables and their constraints has some 100 MB, and MiniZinc takes minutes to read it. */
    private static final int MOST_VARIABLES = 1_000_000;

    private final MiniZincText text;

    MiniZincBackend(Model model) {
        super(model);
        this.text = new MiniZincText(model, positions());
    }

    @Override
    public void declare(Variable variable) {
        if (variable.number() >= MOST_VARIABLES) {
            throw refusal(String.format(Locale.ROOT, "more than %,d variables", MOST_VARIABLES));
        }
        text.declare(variable);
    }

    @Override
    protected void addRange(Row row) {
        text.add(row);
    }

    @Override
    public void add(Row row) {
        if (row.negated()) {
            Row whole = small(row);
            text.add(text.condition(whole), whole.magnitude());
        } else {
            addRange(row);
        }
    }

    @Override
    public void implies(Variable flag, boolean value, Row row) {
        MiniZincText.whole(row)
                .ifPresentOrElse(
                        whole -> text.add(
                                text.name(flag) + " = " + (value ? 1 : 0) + " -> (" + text.condition(whole) + ")",
                                whole.magnitude()),
                        () -> super.implies(flag, value, row));
    }

    @Override
    public void truth(Variable result, Row row) {
        Row whole = small(row);
        define(result, "bool2int(" + text.condition(whole) + ")", whole.magnitude());
    }

    @Override
    public void product(Variable result, Variable a, Variable b) {
        if (result.kind() == Variable.Kind.REAL) {
            super.product(result, a, b);
        } else {
            define(result, text.name(a) + " * " + text.name(b), reach(List.of(result, a, b)));
        }
    }

    @Override
    public void max(Variable result, List<Variable> operands) {
        if (result.kind() == Variable.Kind.REAL) {
            super.max(result, operands);
        } else {
            define(result, "max(" + names(operands) + ")", reach(operands));
        }
    }

    @Override
    public void element(Variable result, int[] table, Variable index) {
        define(result, Arrays.toString(table) + "[" + text.name(index) + " + 1]", reach(List.of(result, index)));
    }

    @Override
    public void element(Variable result, List<Variable> table, Variable index) {
        if (result.kind() == Variable.Kind.REAL) {
            super.element(result, table, index);
        } else {
            define(result, text.table(table) + "[" + text.name(index) + " + 1]", reach(List.of(result, index)));
        }
    }

    @Override
    public void count(Variable result, List<Variable> among, int value) {
        define(result, "sum(entry in " + text.table(among) + ")(entry = " + value + ")", reach(among));
    }

    @Override
    public void pack(List<Variable> items, int[] sizes, List<Variable> loads) {
        text.include("bin_packing_load");
        text.add(
                "bin_packing_load(" + names(loads) + ", " + text.list(items, item -> item.plus(1)) + ", "
                        + Arrays.toString(sizes) + ")",
                reach(loads));
    }

    @Override
    public void lexAtLeast(List<Variable> first, List<Variable> second) {
        text.include("lex_lesseq");
        text.add("lex_lesseq(" + names(second) + ", " + names(first) + ")", Math.max(reach(first), reach(second)));
    }

    @Override
    protected IntervalBackend makeIntervals() {
        return new DecomposedIntervals(this, (tasks, capacity) -> {
            text.include("cumulative");
            text.add(
                    "cumulative("
                            + String.join(
                                    ", ",
                                    text.list(tasks, Task::start),
                                    text.list(tasks, Task::size),
                                    text.list(tasks, task -> task.present().times((double) task.height())),
                                    Long.toString(capacity))
                            + ")",
                    Math.max(
                            (double) capacity,
                            tasks.stream()
                                    .mapToDouble(task -> Row.of(task.end()).magnitude())
                                    .max()
                                    .orElse(0)));
        });
    }

    private Row small(Row row) {
        return MiniZincText.whole(row).orElseGet(() -> whole(row, Row.EXACT));
    }

    private void define(Variable result, String value, double size) {
        declare(result);
        text.add(text.name(result) + " = " + value, size);
    }

    private String names(List<Variable> variables) {
        return text.list(variables, variable -> variable);
    }

    private static double reach(List<Variable> variables) {
        return variables.stream()
                .mapToDouble(x -> Math.max(-x.least(), x.most()))
                .max()
                .orElse(0);
    }

    @Override
    public long variableCount() {
        return model.variables().size();
    }

    @Override
    public long constraintCount() {
        return text.constraintCount();
    }

    @Override
    public Proof solve(Request request) {
        String backend = !request.backend.isEmpty() ? request.backend : text.isWhole() ? "gecode" : "coin-bc";
        try (MiniZinc minizinc = new MiniZinc(backend, model.budget(), request.listener)) {
            return new MiniZincSearch(model, text, request, minizinc).solve();
        }
    }

    @Override
    public byte[] export(Request request, String format) {
        if (!format.equals("mzn")) {
            throw new InputException("a MiniZinc model is written as .mzn, not ." + format);
        }
        Row costs = Row.of(request.objective);
        return (text.isWhole()
                        ? text.inWholeNumbers(costs, request.wholeCosts(costs, MiniZinc.LARGEST_OBJECTIVE))
                        : text.inRealNumbers(text.program(costs), Double.POSITIVE_INFINITY))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Object nativeModel() {
        return text.ownItems();
    }

    @Override
    public Object nativeVariable(Variable variable) {
        return text.name(variable);
    }
}
