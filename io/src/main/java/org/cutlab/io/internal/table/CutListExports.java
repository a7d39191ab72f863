package org.cutlab.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Numbers;

/** Finds the rows that are nothing to cut in the exports of OpenCutList, in English, German and French, and of MaxCut. */
final class CutListExports {
    private static final Pattern TYPE = Pattern.compile("(material)?type?|typedematière");
    private static final Pattern DESIGNATION = Pattern.compile("d[eé]signation|bezeichnung");
    private static final Pattern OPEN_CUT_LIST_EXTRA =
            Pattern.compile("(?iu)edge banding|hardware|kantenband|zubehör|bande de chant|accessoire");
    private static final Pattern MAXCUT_EXTRA = Pattern.compile("(?i)input ?(edging|hardware|labou?r|group)");
    private static final Pattern MAXCUT_GROUP = Pattern.compile("(?i)input ?group");
    private static final Pattern PART = Pattern.compile("(?i)input ?panel|sheet goods|platte|panneau");

    private final Header header;
    private final String sheet;
    private final Faults faults;
    private final List<Integer> types;
    private final boolean openCutList;
    private final List<String> leftOut = new ArrayList<>();

    CutListExports(Header header, String sheet, Faults faults) {
        this.header = header;
        this.sheet = sheet;
        this.faults = faults;
        this.types = header.others().stream()
                .filter(column -> column.isNamed(TYPE))
                .map(OtherColumn::index)
                .limit(2)
                .toList();
        this.openCutList = header.row().cells().stream()
                .anyMatch(cell -> DESIGNATION.matcher(Names.bare(cell.text())).matches());
    }

    /** Whether the cell only says that its row is a panel. */
    static boolean isRowType(Cell cell) {
        return PART.matcher(cell.text()).matches();
    }

    boolean admits(Row row) {
        for (int index : types) {
            Cell type = row.cell(index);
            if (MAXCUT_EXTRA.matcher(type.text()).matches()
                    || (openCutList && OPEN_CUT_LIST_EXTRA.matcher(type.text()).matches())) {
                leftOut.add("row " + row.number() + " (" + type.text() + ")");
                if (MAXCUT_GROUP.matcher(type.text()).matches()) {
                    requireOne(row);
                }
                return false;
            }
        }
        return true;
    }

    /** The file does not say whether the quantities of a group's parts are for one copy of it or for all. */
    private void requireOne(Row group) {
        header.places().stream()
                .filter(place -> place.column().isCount())
                .map(place -> group.cell(place.index()))
                .filter(cell -> !cell.isEmpty() && Numbers.parse(cell.text()).orElse(0.0) != 1)
                .forEach(cell -> faults.add(
                        sheet + ", row " + group.number(),
                        "is a group with the quantity " + cell.quoted()
                                + "; give each of its parts the whole quantity to cut, and delete this row"));
    }

    void warn(ReadOptions options) {
        if (!leftOut.isEmpty()) {
            options.warn(sheet + ": left out, as they are no parts to cut: " + RawTable.some(leftOut));
        }
    }
}
