package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.cutlab.io.internal.Unreadable;

/**
 * A filled cell on its way into a field of a JSON object.
 *
 * @param match what its header, or its setting's name, says
 * @param unit the one that its header or the cell itself states
 */
record Entry(Cell cell, Names.Match match, Optional<Unit> unit, String sheet, int row, int index, ObjectNode target) {
    Column column() {
        return match.column();
    }

    String place() {
        return sheet + ", row " + row + ", column " + Header.letters(index) + " (" + column().key() + ")";
    }

    String columnPlace() {
        return sheet + ", column " + Header.letters(index) + " (" + column().key() + ")";
    }

    /** The part of the column's key that names the field of the target. */
    String key() {
        return column().key().substring(column().key().indexOf('.') + 1);
    }

    boolean is(Column.Kind kind) {
        return column().kind() == kind;
    }

    /** Its unit, if numbers can be converted from it. */
    Optional<Unit> knownUnit() {
        return unit.filter(stated -> stated.isKnown() && stated.suits(column()));
    }

    /** Whether it is a number that needs a unit, and states none. */
    boolean isBare() {
        return unit.isEmpty() && number().orElse(0.0) != 0;
    }

    /** Whether its text states a unit, and not its header or a workbook's format. */
    boolean isTypedWithUnit() {
        return unit.isPresent() && match.unit().isEmpty() && cell.type() != Cell.Type.NUMBER;
    }

    /** Empty unless it has been set. */
    Optional<Double> number() {
        return Optional.of(target.path(key())).filter(JsonNode::isNumber).map(JsonNode::doubleValue);
    }

    void set(double number) {
        target.put(key(), number);
    }

    void refuse(String cause) {
        target.putPOJO(key(), new Unreadable(place(), cause));
    }

    /** For a cause that its whole column has, and that is then named once. */
    void refuseColumn(String cause) {
        target.putPOJO(key(), new Unreadable(columnPlace(), cause));
    }

    /** With the cell's number alone. Its own unit replaces the header's, unless that is a scale. */
    Entry with(Cell number, Optional<Unit> own) {
        boolean replaces =
                own.isPresent() && !Remark.isScale(unit.map(Unit::name).orElse(""));
        return new Entry(number, match, replaces ? own : unit, sheet, row, index, target);
    }
}
