package org.cutlab.engines.internal.choco;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * Σ c_j · x_j ≤ limit, with real coefficients. It also serves as the objective's cut: a whole objective would have to be rounded to
 * 32 bits, and a finished search would then prove nothing about the true one.
 */
final class RealSum extends Propagator<IntVar> {
    private final double[] coefficients;
    private double limit;

    RealSum(IntVar[] variables, double[] coefficients, double limit) {
        super(variables, PropagatorPriority.LINEAR, false);
        this.coefficients = coefficients;
        this.limit = limit;
    }

    /** The least sum that the domains allow. */
    double lowest() {
        return extreme(1);
    }

    double highest() {
        return extreme(-1);
    }

    private double extreme(int sign) {
        double sum = 0;
        for (int j = 0; j < vars.length; j++) {
            sum += coefficients[j] * (sign * coefficients[j] > 0 ? vars[j].getLB() : vars[j].getUB());
        }
        return sum;
    }

    /** From now on, in every branch, accepts only sums up to this one. */
    void cutAt(double value) {
        limit = value;
        forcePropagationOnBacktrack();
    }

    @Override
    public int getPropagationConditions(int j) {
        return coefficients[j] > 0 ? IntEventType.lowerBoundAndInst() : IntEventType.upperBoundAndInst();
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (limit == Double.POSITIVE_INFINITY) {
            return;
        }
        double slack = limit - lowest();
        if (slack < 0) {
            fails();
        }
        for (int j = 0; j < vars.length; j++) {
            double size = Math.abs(coefficients[j]);
            if (slack < size * (vars[j].getUB() - vars[j].getLB())) {
                int reach = (int) (slack / size);
                if (coefficients[j] > 0) {
                    vars[j].updateUpperBound(vars[j].getLB() + reach, this);
                } else {
                    vars[j].updateLowerBound(vars[j].getUB() - reach, this);
                }
            }
        }
    }

    @Override
    public ESat isEntailed() {
        return lowest() > limit ? ESat.FALSE : highest() <= limit ? ESat.TRUE : ESat.UNDEFINED;
    }
}
