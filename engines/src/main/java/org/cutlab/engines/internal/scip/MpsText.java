package org.cutlab.engines.internal.scip;

import static org.cutlab.engines.internal.scip.NamedProgram.number;

import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;

/** Writes a program in the free MPS format. */
final class MpsText {
    private static final String OBJECTIVE = "COST";

    /** CBC takes this many characters for a name, spaces included, until it meets a longer one. */
    private static final int NAME_WIDTH = 8;

    private MpsText() {}

    static String of(NamedProgram program) {
        StringBuilder text = new StringBuilder("NAME          cutlab\nROWS\n N  " + OBJECTIVE + "\n");
        for (NamedProgram.Limit row : program.rows()) {
            String sense = switch (row.sense()) {
                case AT_LEAST -> " G  ";
                case AT_MOST -> " L  ";
                case EQUAL -> " E  ";
            };
            text.append(sense).append(row.name()).append('\n');
        }
        text.append("COLUMNS\n");
        columns(program, text);
        text.append("RHS\n");
        program.rows().stream()
                .filter(row -> row.value() != 0)
                .forEach(row -> entry(text, "  ", "RHS", row.name(), number(row.value())));
        text.append("BOUNDS\n");
        program.columns().forEach(column -> bounds(column, text));
        return text.append("ENDATA\n").toString();
    }

    /** The whole columns come first, between markers. A column exists only if it has an entry. */
    private static void columns(NamedProgram program, StringBuilder text) {
        List<MPVariableProto> columns = program.columns();
        List<StringBuilder> entries =
                columns.stream().map(column -> new StringBuilder()).toList();
        for (NamedProgram.Limit row : program.rows()) {
            for (int n = 0; n < row.terms().getVarIndexCount(); n++) {
                int j = row.terms().getVarIndex(n);
                entry(
                        entries.get(j),
                        "  ",
                        columns.get(j).getName(),
                        row.name(),
                        number(row.terms().getCoefficient(n)));
            }
        }
        StringBuilder whole = new StringBuilder();
        StringBuilder real = new StringBuilder();
        for (int j = 0; j < columns.size(); j++) {
            MPVariableProto column = columns.get(j);
            StringBuilder part = column.getIsInteger() ? whole : real;
            if (column.getObjectiveCoefficient() != 0 || entries.get(j).isEmpty()) {
                entry(part, "  ", column.getName(), OBJECTIVE, number(column.getObjectiveCoefficient()));
            }
            part.append(entries.get(j));
        }
        if (!whole.isEmpty()) {
            entry(text, "  ", "INTSTART", "'MARKER'", "'INTORG'");
            text.append(whole);
            entry(text, "  ", "INTEND", "'MARKER'", "'INTEND'");
        }
        text.append(real);
    }

    /** Readers differ on a whole column's default upper bound, so none is left out. */
    private static void bounds(MPVariableProto column, StringBuilder text) {
        double least = column.getLowerBound();
        double most = column.getUpperBound();
        if (least == most) {
            bound(text, "FX", column, number(least));
        } else if (NamedProgram.isBinary(column)) {
            bound(text, "BV", column, "");
        } else if (Double.isInfinite(least) && Double.isInfinite(most)) {
            bound(text, "FR", column, "");
        } else {
            if (least != 0) {
                bound(text, Double.isFinite(least) ? "LO" : "MI", column, Double.isFinite(least) ? number(least) : "");
            }
            bound(text, Double.isFinite(most) ? "UP" : "PL", column, Double.isFinite(most) ? number(most) : "");
        }
    }

    private static void bound(StringBuilder text, String kind, MPVariableProto column, String value) {
        entry(text, kind, "BOUND", column.getName(), value);
    }

    private static void entry(StringBuilder text, String kind, String first, String second, String value) {
        text.append(' ').append(kind).append(' ').append(padded(first));
        text.append(value.isEmpty() ? second : padded(second) + value).append('\n');
    }

    private static String padded(String name) {
        return name + " ".repeat(Math.max(0, NAME_WIDTH - name.length()) + 2);
    }
}
