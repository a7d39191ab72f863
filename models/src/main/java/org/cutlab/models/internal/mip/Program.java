package org.cutlab.models.internal.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.nio.charset.StandardCharsets;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;

/**
 * A mixed-integer program to minimise. It lives on the Java heap until {@link Scip} solves it, and building it stops when
 * the budget is over.
 */
public final class Program {
    /** OR-Tools takes a model as one message of less than 2 GiB. These are upper estimates of its parts. */
    private static final long MOST_BYTES = 2_000_000_000L;

    private static final int ENTRY_BYTES = 64;
    private static final int TERM_BYTES = 12;

    private final MPModelProto.Builder model = MPModelProto.newBuilder();
    private final Budget budget;
    private long bytes;

    public Program(Budget budget) {
        this.budget = budget;
    }

    public Variable binary(String name) {
        return variable(name, 0, 1, true);
    }

    public Variable integer(String name, double most) {
        return variable(name, 0, most, true);
    }

    public Variable real(String name, double least, double most) {
        return variable(name, least, most, false);
    }

    public void atMost(Sum sum, double limit) {
        between(Double.NEGATIVE_INFINITY, sum, limit);
    }

    public void atLeast(Sum sum, double limit) {
        between(limit, sum, Double.POSITIVE_INFINITY);
    }

    public void between(double least, Sum sum, double most) {
        grow(sum.terms.size());
        MPConstraintProto.Builder row = MPConstraintProto.newBuilder()
                .setLowerBound(least - sum.constant)
                .setUpperBound(most - sum.constant);
        sum.terms.forEach(
                (variable, coefficient) -> row.addVarIndex(variable.index()).addCoefficient(coefficient));
        model.addConstraint(row);
    }

    /** Sets the objective, once. */
    public void minimise(Sum objective) {
        model.setObjectiveOffset(objective.constant);
        objective.terms.forEach((variable, coefficient) -> {
            budget.stopIfOver();
            model.setVariable(
                    variable.index(),
                    model.getVariable(variable.index()).toBuilder().setObjectiveCoefficient(coefficient));
        });
    }

    public int variables() {
        return model.getVariableCount();
    }

    public int constraints() {
        return model.getConstraintCount();
    }

    /** The point at which every variable is zero. */
    public Point origin() {
        return new Point(new double[variables()]);
    }

    /** The program as an {@code mps} or {@code lp} file. */
    public byte[] export(String format) {
        if (!format.equals("mps") && !format.equals("lp")) {
            throw new InputException("this model can be written as mps or lp, not as '" + format + "'");
        }
        MPSolver solver = OrTools.solver("SCIP");
        try {
            requireLoaded(solver.loadModelFromProtoKeepNames(proto()));
            String text =
                    format.equals("mps") ? solver.exportModelAsMpsFormat(false, false) : solver.exportModelAsLpFormat();
            return text.getBytes(StandardCharsets.UTF_8);
        } finally {
            solver.delete();
        }
    }

    MPModelProto proto() {
        return model.build();
    }

    static void requireLoaded(String fault) {
        if (!fault.isEmpty()) {
            throw new IllegalStateException("OR-Tools refused the model: " + fault);
        }
    }

    private Variable variable(String name, double least, double most, boolean whole) {
        grow(0);
        model.addVariable(MPVariableProto.newBuilder()
                .setName(name)
                .setLowerBound(least)
                .setUpperBound(most)
                .setIsInteger(whole));
        return new Variable(variables() - 1);
    }

    private void grow(long terms) {
        budget.stopIfOver();
        bytes += ENTRY_BYTES + TERM_BYTES * terms;
        if (bytes > MOST_BYTES) {
            throw new OutOfMemoryError("the model passes the 2 GiB that OR-Tools can take");
        }
    }
}
