package org.cutlab.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutlab.core.ReadOptions;

/** Reads the cells that say yes or no. */
final class Flags {
    private static final String YES_WORDS = "true|yes|y|x|1|wahr|ja|oui|vrai|allow ?rotation";
    private static final String NO_WORDS = "false|no|n|0|falsch|nein|non|faux|no ?rotation";
    private static final Pattern YES = Pattern.compile("(?i)" + YES_WORDS);
    private static final Pattern NO = Pattern.compile("(?i)" + NO_WORDS);
    /** MaxCut's code and words for "as the material's grain allows", and Cutlist Evo's letter for each part. */
    private static final Pattern BY_GRAIN =
            Pattern.compile("(?i)2|same ?as ?(material|sheet)|(allow ?)?if ?no ?grain|L[L,]*");

    private static final Pattern LEGEND = Pattern.compile(
            "(?i)((" + YES_WORDS + "|" + NO_WORDS + "|or|2\\W+same as material)\\b\\W*+)++|https?://\\S+");
    private static final Pattern INVERTED = Pattern.compile("(?i)\\b(0\\h*[=:]\\h*(yes|true)|1\\h*[=:]\\h*(no|false))");

    private final Set<List<Object>> warned = new HashSet<>();
    private final ReadOptions options;

    Flags(ReadOptions options) {
        this.options = options;
    }

    static boolean isNo(Cell cell) {
        return NO.matcher(cell.text()).matches();
    }

    /** Whether a header's remark only lists the values, or links to a page that does. */
    static boolean isLegend(String remark) {
        return LEGEND.matcher(remark).matches() && !INVERTED.matcher(remark).find();
    }

    void take(Entry entry) {
        Cell cell = entry.cell();
        if (INVERTED.matcher(entry.match().remark().text()).find()) {
            entry.refuseColumn("its header gives 0 and 1 other meanings than no and yes; write those words");
        } else if (YES.matcher(cell.text()).matches() || isNo(cell)) {
            entry.target().put(entry.key(), !isNo(cell));
        } else if (entry.key().equals("rotate") && BY_GRAIN.matcher(cell.text()).matches()) {
            entry.target().put(entry.key(), false);
            if (warned.add(List.of(entry.sheet(), entry.index()))) {
                options.warn(entry.place() + ": " + cell.quoted()
                        + " leaves it to the material's grain, which CutLab does not know, so such parts do not rotate;"
                        + " write yes for those that may");
            }
        } else {
            entry.refuse(cell.quoted() + " is not yes, no, true, false, 1 or 0");
        }
    }
}
