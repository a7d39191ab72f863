package org.cutlab.engines.internal.scip;

import com.google.ortools.linearsolver.MPModelProto;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.core.InputException;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.Names;
import org.cutlab.engines.internal.Protos;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.RuleRanges;
import org.cutlab.engines.internal.Scaling;

/** A mixed-integer program for SCIP. It lives on the Java heap, in the model's own units, until it is solved. */
final class ScipBackend extends Backend {
    /** OR-Tools takes a model as one message of less than 2 GiB. These are upper estimates of its parts. */
    private static final long MOST_BYTES = 2_000_000_000L;

    private static final int ENTRY_BYTES = 64;
    private static final int TERM_BYTES = 12;

    private final MPModelProto.Builder program = MPModelProto.newBuilder();
    private final RuleRanges rules = new RuleRanges();
    private long bytes;

    ScipBackend(Model model) {
        super(model);
    }

    @Override
    public void declare(Variable variable) {
        grow(0);
        program.addVariable(Protos.variable(variable));
    }

    @Override
    protected void addRange(Row row) {
        grow(row.size());
        rules.from(program.getConstraintCount(), model.currentRule());
        program.addConstraint(Protos.constraint(row));
    }

    private void grow(long terms) {
        bytes += ENTRY_BYTES + TERM_BYTES * terms;
        if (bytes > MOST_BYTES) {
            throw new OutOfMemoryError("the model passes the 2 GiB that OR-Tools can take");
        }
    }

    @Override
    public long variableCount() {
        return program.getVariableCount();
    }

    @Override
    public long constraintCount() {
        return program.getConstraintCount();
    }

    @Override
    public Proof solve(Request request) {
        double[] costs = new double[program.getVariableCount()];
        double constant = request.objective.forEachTerm((variable, cost) -> costs[variable.number()] += cost);
        return new Scip(
                        new Scaling(program.build(), costs, constant, model.budget()),
                        request,
                        model.settings(),
                        model.budget())
                .solve();
    }

    @Override
    public byte[] export(Request request, String format) {
        if (!format.equals("mps") && !format.equals("lp")) {
            throw new InputException("this model can be written as mps, lp or mzn, not as '" + format + "'");
        }
        MPModelProto.Builder named = program.clone();
        List<String> names = Names.of(model.variables());
        IntStream.range(0, names.size())
                .forEach(j -> named.getVariableBuilder(j).setName(names.get(j)));
        IntStream.range(0, named.getConstraintCount())
                .forEach(r -> named.getConstraintBuilder(r).setName(rules.nameOf(r)));
        Row costs = Row.of(request.objective);
        IntStream.range(0, costs.size())
                .forEach(n -> named.getVariableBuilder(costs.variable(n).number())
                        .setObjectiveCoefficient(costs.coefficient(n)));
        NamedProgram file =
                NamedProgram.of(named.setObjectiveOffset(0 - costs.least()).build());
        return (format.equals("mps") ? MpsText.of(file) : LpText.of(file)).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Object nativeModel() {
        return program;
    }

    @Override
    public Object nativeVariable(Variable variable) {
        return variable.number();
    }
}
