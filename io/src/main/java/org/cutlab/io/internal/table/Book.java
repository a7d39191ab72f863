package org.cutlab.io.internal.table;

import java.util.List;

/** Named sheets: a folder or a workbook. */
interface Book extends AutoCloseable {
    List<String> names();

    /** Opens one of {@link #names()}. The columns help to tell a text file's separator. */
    Sheet sheet(String name, List<Column> columns);

    /** What the sheet of a table would be called. */
    String nameFor(String table);

    @Override
    void close();
}
