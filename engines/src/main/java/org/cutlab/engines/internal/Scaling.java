package org.cutlab.engines.internal;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;

/**
 * A mixed-integer program in units that suit an engine's tolerances. Each real variable runs to about a hundred, and so does each
 * row's largest term. A row over whole variables gets whole coefficients where small ones exist. Programs that differ only in
 * their units come out the same.
 */
public final class Scaling {
    private static final double RANGE = 128;
    private static final double LARGEST_COST = 1 << 20;

    /** The most by which the terms of a row may differ, if the smallest is to stay well above a tolerance of 1e-6. */
    public static final double TRUSTED_SPREAD = 1e5;

    /** What an engine's tolerance on reduced costs may add to a bound, in the scaled objective. */
    private static final double BOUND_ERROR = 1e-4;

    /**
     * An engine may be blind to a cost below this share of the dearest. SCIP called three stocks optimal where two would do, at a share
     * of 2e-10, and its tolerance of 1e-6 on a variable that runs to a hundred is worth 1e-8.
     */
    private static final double FAINT = 1e-7;

    /** A term below this share of its row's largest is left by cancellation, and is dropped. */
    private static final double NOISE = 1e-12;

    private final MPModelProto original;

    /** The size of each variable's values; 1 for a whole one. */
    private final double[] sizes;

    private final double[] costs;
    private final double constant;
    private final double costUnit;

    /** The most that the {@link #FAINT} costs can change the objective by. */
    private final double unseen;

    private final MPModelProto scaled;
    private double spread = 1;

    public Scaling(MPModelProto original, double[] costs, double constant, Budget budget) {
        this.costs = costs;
        this.constant = constant;
        this.original = original;
        this.sizes = sizes(original);
        double dearest = IntStream.range(0, sizes.length)
                .mapToDouble(j -> Math.abs(costs[j]) * sizes[j])
                .max()
                .orElse(0);
        this.costUnit = dearest / LARGEST_COST;
        this.unseen = IntStream.range(0, sizes.length)
                .filter(j -> costs[j] != 0 && Math.abs(costs[j]) * sizes[j] < FAINT * dearest)
                .mapToDouble(j -> Math.abs(costs[j]) * range(j))
                .sum();
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int j = 0; j < sizes.length; j++) {
            model.addVariable(variable(j));
        }
        for (MPConstraintProto row : original.getConstraintList()) {
            budget.stopIfOver();
            model.addConstraint(row(row));
        }
        this.scaled = model.build();
    }

    public MPModelProto program() {
        return scaled;
    }

    /** Why an engine's bounds and proofs of infeasibility cannot be relied on, if they cannot. */
    public Optional<String> doubt(String engine) {
        return spread <= TRUSTED_SPREAD
                ? Optional.empty()
                : Optional.of(engine + " proves nothing here: the terms of one constraint differ by a factor of "
                        + Math.round(spread) + ", and its tolerances hold only up to " + Math.round(TRUSTED_SPREAD));
    }

    public double[] toScaled(double[] values) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(j -> values[j] / unit(j))
                .toArray();
    }

    public double[] toOriginal(double[] values) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(j -> values[j] * unit(j))
                .toArray();
    }

    public double scaledGap(double gap) {
        return costUnit == 0 ? 0 : gap / costUnit;
    }

    public double originalBound(double bound) {
        return constant - unseen + (costUnit == 0 ? 0 : (bound - BOUND_ERROR) * costUnit);
    }

    private double range(int j) {
        MPVariableProto x = original.getVariable(j);
        double range = x.getUpperBound() - x.getLowerBound();
        return Double.isFinite(range) || x.getIsInteger() ? range : sizes[j];
    }

    /** A real variable that is fixed at zero has no size, and any unit will do. */
    private double unit(int j) {
        return original.getVariable(j).getIsInteger() || sizes[j] == 0 ? 1 : sizes[j] / RANGE;
    }

    /** A real variable without bounds is as large as the other terms of its tightest row. */
    private static double[] sizes(MPModelProto model) {
        double[] bounded = model.getVariableList().stream()
                .mapToDouble(
                        x -> x.getIsInteger() ? 1 : Math.max(Math.abs(x.getLowerBound()), Math.abs(x.getUpperBound())))
                .toArray();
        double[] sizes = bounded.clone();
        for (MPConstraintProto row : model.getConstraintList()) {
            double others = Math.max(finite(row.getLowerBound()), finite(row.getUpperBound()));
            for (int n = 0; n < row.getVarIndexCount(); n++) {
                others = Math.max(others, finite(row.getCoefficient(n) * bounded[row.getVarIndex(n)]));
            }
            for (int n = 0; n < row.getVarIndexCount() && others > 0; n++) {
                int j = row.getVarIndex(n);
                if (Double.isInfinite(bounded[j])) {
                    sizes[j] = Math.min(sizes[j], others / Math.abs(row.getCoefficient(n)));
                }
            }
        }
        return Arrays.stream(sizes)
                .map(size -> Double.isFinite(size) ? size : RANGE)
                .toArray();
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }

    private MPVariableProto.Builder variable(int j) {
        MPVariableProto x = original.getVariable(j);
        return MPVariableProto.newBuilder()
                .setIsInteger(x.getIsInteger())
                .setLowerBound(rounded(x.getLowerBound() / unit(j)))
                .setUpperBound(rounded(x.getUpperBound() / unit(j)))
                .setObjectiveCoefficient(costUnit == 0 || sizes[j] == 0 ? 0 : rounded(costs[j] * unit(j) / costUnit));
    }

    private MPConstraintProto.Builder row(MPConstraintProto row) {
        double[] terms = new double[row.getVarIndexCount()];
        double largest = 0;
        boolean whole = true;
        for (int n = 0; n < terms.length; n++) {
            terms[n] = Math.abs(row.getCoefficient(n)) * sizes[row.getVarIndex(n)];
            largest = Math.max(largest, terms[n]);
            whole &= original.getVariable(row.getVarIndex(n)).getIsInteger();
        }
        double divisor = whole ? commonDivisor(terms, largest) : 0;
        double unit = divisor > 0
                ? divisor
                : (largest > 0
                                ? largest
                                : Math.max(
                                        Double.MIN_NORMAL * RANGE,
                                        Math.max(finite(row.getLowerBound()), finite(row.getUpperBound()))))
                        / RANGE;
        MPConstraintProto.Builder result = MPConstraintProto.newBuilder()
                .setLowerBound(rounded(row.getLowerBound() / unit))
                .setUpperBound(rounded(row.getUpperBound() / unit));
        for (int n = 0; n < terms.length; n++) {
            if (terms[n] > NOISE * largest) {
                spread = Math.max(spread, largest / terms[n]);
                double coefficient = row.getCoefficient(n) * unit(row.getVarIndex(n)) / unit;
                result.addVarIndex(row.getVarIndex(n))
                        .addCoefficient(divisor > 0 ? Math.rint(coefficient) : rounded(coefficient));
            }
        }
        return result;
    }

    /** The greatest number of which all terms are small whole multiples, by Euclid's algorithm; 0 if there is none. */
    private static double commonDivisor(double[] terms, double largest) {
        double divisor = largest;
        for (double term : terms) {
            double rest = term;
            while (rest >= largest / TRUSTED_SPREAD && rest > 0) {
                double next = Math.abs(Math.IEEEremainder(divisor, rest));
                divisor = rest;
                rest = next;
            }
            divisor = largest / Math.rint(largest / divisor);
        }
        for (double term : terms) {
            if (!(Math.abs(Math.IEEEremainder(term, divisor)) <= NOISE * largest)) {
                return 0;
            }
        }
        return divisor > 0 ? divisor : 0;
    }

    /** Without the last 10 of its 52 bits, in which equal programs in other units differ. */
    private static double rounded(double value) {
        return Double.isFinite(value)
                ? Double.longBitsToDouble((Double.doubleToLongBits(value) + 512) & -1024L)
                : value;
    }
}
