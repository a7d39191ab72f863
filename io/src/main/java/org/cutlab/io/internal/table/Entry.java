package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cutlab.io.internal.Unreadable;

/** A filled cell on its way into a field of a JSON object. */
record Entry(Cell cell, Column column, String sheet, int row, int index, ObjectNode target) {
    String place() {
        return sheet + ", row " + row + ", column " + Header.letters(index) + " (" + column.key() + ")";
    }

    /** The part of the column's key that names the field of the target. */
    String key() {
        return column.key().substring(column.key().indexOf('.') + 1);
    }

    void set(double number) {
        target.put(key(), number);
    }

    void refuse(String cause) {
        target.putPOJO(key(), new Unreadable(place(), cause));
    }
}
