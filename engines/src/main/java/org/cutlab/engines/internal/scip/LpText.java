package org.cutlab.engines.internal.scip;

import static org.cutlab.engines.internal.scip.NamedProgram.number;

import com.google.ortools.linearsolver.MPVariableProto;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Writes a program in CPLEX's LP format. */
final class LpText {
    /** CPLEX reads up to 560 characters of a line, and older readers 255. */
    private static final int LONGEST_LINE = 255;

    private final NamedProgram program;
    private final List<MPVariableProto> columns;
    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    private LpText(NamedProgram program) {
        this.program = program;
        this.columns = program.columns();
    }

    static String of(NamedProgram program) {
        return new LpText(program).write();
    }

    private String write() {
        line("Minimize");
        objective();
        line("Subject To");
        program.rows().forEach(this::row);
        line("Bounds");
        columns.forEach(this::bounds);
        section("Binaries", NamedProgram::isBinary);
        section("Generals", column -> column.getIsInteger() && !NamedProgram.isBinary(column));
        line("End");
        return text.toString();
    }

    /** CBC forgets a column that neither a row nor the objective names. */
    private void objective() {
        BitSet inRows = new BitSet();
        program.rows().forEach(row -> row.terms().getVarIndexList().forEach(inRows::set));
        word("Obj:");
        for (int j = 0; j < columns.size(); j++) {
            if (columns.get(j).getObjectiveCoefficient() != 0 || !inRows.get(j)) {
                term(columns.get(j).getObjectiveCoefficient(), j);
            }
        }
        line("");
    }

    private void row(NamedProgram.Limit row) {
        word(row.name() + ":");
        for (int n = 0; n < row.terms().getVarIndexCount(); n++) {
            term(row.terms().getCoefficient(n), row.terms().getVarIndex(n));
        }
        if (row.terms().getVarIndexCount() == 0) {
            term(0, 0);
        }
        String sign = switch (row.sense()) {
            case AT_LEAST -> ">= ";
            case AT_MOST -> "<= ";
            case EQUAL -> "= ";
        };
        word(sign + number(row.value()));
        line("");
    }

    private void bounds(MPVariableProto column) {
        double least = column.getLowerBound();
        double most = column.getUpperBound();
        if (least == most) {
            line(" " + column.getName() + " = " + number(least));
        } else if (Double.isInfinite(least) && Double.isInfinite(most)) {
            line(" " + column.getName() + " free");
        } else if (!NamedProgram.isBinary(column)) {
            line(" " + (Double.isFinite(least) ? number(least) : "-inf") + " <= " + column.getName()
                    + (Double.isFinite(most) ? " <= " + number(most) : ""));
        }
    }

    private void section(String heading, Predicate<MPVariableProto> member) {
        if (columns.stream().anyMatch(member)) {
            line(heading);
            columns.stream().filter(member).forEach(column -> line(" " + column.getName()));
        }
    }

    private void term(double coefficient, int column) {
        word((coefficient < 0 ? "" : "+") + number(coefficient) + " "
                + columns.get(column).getName());
    }

    private void word(String word) {
        if (text.length() - lineStart + 1 + word.length() > LONGEST_LINE) {
            line("");
        }
        text.append(' ').append(word);
    }

    private void line(String end) {
        text.append(end).append('\n');
        lineStart = text.length();
    }
}
