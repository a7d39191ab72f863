package org.cutlab.io.internal.table;

import java.util.stream.Stream;

/** The rows of a CSV file, or of a workbook's sheet. */
interface Sheet {
    /** Names the sheet in messages. */
    String place();

    /** The rows from the top, read as they are asked for. The caller closes the stream. */
    Stream<Row> rows();

    /** Whether commas separate the cells. A point in a number is then a decimal point, unless the table shows otherwise. */
    boolean commaSeparated();

    /** Whether a separator inside a cell can shift the cells after it. */
    boolean canShift();
}
