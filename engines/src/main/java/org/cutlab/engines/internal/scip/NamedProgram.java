package org.cutlab.engines.internal.scip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.engines.internal.Names;

/**
 * A program in the form that LP and MPS files share. Readers disagree on ranges and on an objective's constant, so each row has one
 * limit, and the constant is the cost of a column that is fixed at 1. OR-Tools' own writers are of no use, as they round to six digits.
 */
record NamedProgram(List<MPVariableProto> columns, List<Limit> rows) {
    /** Between these sizes a number is written without an exponent, in at most 24 characters. */
    private static final double LEAST_PLAIN = 1e-4;

    private static final double MOST_PLAIN = 1e16;

    enum Sense {
        AT_LEAST,
        AT_MOST,
        EQUAL
    }

    record Limit(String name, MPConstraintProto terms, Sense sense, double value) {}

    static NamedProgram of(MPModelProto program) {
        List<MPVariableProto> columns = new ArrayList<>(program.getVariableList());
        if (program.getObjectiveOffset() != 0 || columns.isEmpty()) {
            columns.add(MPVariableProto.newBuilder()
                    .setName(Names.CONSTANT)
                    .setLowerBound(1)
                    .setUpperBound(1)
                    .setObjectiveCoefficient(program.getObjectiveOffset())
                    .build());
        }
        List<Limit> rows = new ArrayList<>();
        for (MPConstraintProto row : program.getConstraintList()) {
            double least = row.getLowerBound();
            double most = row.getUpperBound();
            boolean range = Double.isFinite(least) && Double.isFinite(most);
            if (least == most) {
                rows.add(new Limit(row.getName(), row, Sense.EQUAL, least));
                continue;
            }
            if (Double.isFinite(least)) {
                rows.add(new Limit(row.getName() + (range ? "_lhs" : ""), row, Sense.AT_LEAST, least));
            }
            if (Double.isFinite(most)) {
                rows.add(new Limit(row.getName() + (range ? "_rhs" : ""), row, Sense.AT_MOST, most));
            }
        }
        return new NamedProgram(columns, rows);
    }

    static boolean isBinary(MPVariableProto column) {
        return column.getIsInteger() && column.getLowerBound() == 0 && column.getUpperBound() == 1;
    }

    /** With all digits that it takes to read the same double back. */
    static String number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= LEAST_PLAIN && size < MOST_PLAIN
                ? digits.toPlainString()
                : digits.toString().replace('E', 'e');
    }
}
