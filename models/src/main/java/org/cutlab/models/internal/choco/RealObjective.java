package org.cutlab.models.internal.choco;

import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Keeps Σ c_j · x_j below the best value so far, with real coefficients. An integer objective would have to be rounded to fit
 * 32 bits, and a finished search would then prove nothing about the true one.
 */
public final class RealObjective extends Propagator<IntVar> {
    private final double[] coefficients;
    private double cutoff = Double.POSITIVE_INFINITY;

    public RealObjective(List<? extends IntVar> variables, List<Double> coefficients) {
        super(variables.toArray(IntVar[]::new), PropagatorPriority.LINEAR, false);
        this.coefficients = coefficients.stream().mapToDouble(c -> c).toArray();
    }

    /** The least value that the domains allow; the objective itself in a solution. */
    public double lowerBound() {
        double sum = 0;
        for (int j = 0; j < vars.length; j++) {
            sum += coefficients[j] * (coefficients[j] > 0 ? vars[j].getLB() : vars[j].getUB());
        }
        return sum;
    }

    /** From now on, in every branch, accepts only values up to this one. */
    void cutAt(double value) {
        cutoff = value;
        forcePropagationOnBacktrack();
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        double slack = cutoff - lowerBound();
        if (slack < 0) {
            fails();
        }
        for (int j = 0; j < vars.length; j++) {
            double reach = Math.floor(slack / Math.abs(coefficients[j]) + 1e-9);
            if (reach < (double) vars[j].getUB() - vars[j].getLB()) {
                if (coefficients[j] > 0) {
                    vars[j].updateUpperBound(vars[j].getLB() + (int) reach, this);
                } else {
                    vars[j].updateLowerBound(vars[j].getUB() - (int) reach, this);
                }
            }
        }
    }

    @Override
    public ESat isEntailed() {
        if (lowerBound() > cutoff) {
            return ESat.FALSE;
        }
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
