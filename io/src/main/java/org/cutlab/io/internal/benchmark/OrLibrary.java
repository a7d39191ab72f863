package org.cutlab.io.internal.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutlab.io.internal.Numbers;

/** The {@code binpack}, {@code gcut} and {@code cgcut} files of Beasley's OR-Library. */
final class OrLibrary {
    /** A name becomes part of a path. */
    private static final Pattern NAME = Pattern.compile("[\\w.+-]{1,100}");

    private static final String KNAPSACK = ". The values are ignored: the published problem fills one sheet"
            + " for the most value, and CutLab cuts all items from the fewest sheets";

    private OrLibrary() {}

    /** The number of instances; then for each its name, a line with capacity, number of items and best known bins, and the sizes. */
    static boolean isBinpack(Lines lines) {
        return lines.ahead(0).isNumbers(1)
                && lines.ahead(1).words().size() == 1
                && !lines.ahead(1).isNumbers(1)
                && lines.ahead(2).words().size() == 3;
    }

    static List<Entry> binpack(Lines lines) {
        int count = lines.next("the number of instances").count(0, "the number of instances");
        List<Entry> entries = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int n = 1; n <= count; n++) {
            Line title = lines.next("the name of instance " + n + " of " + count);
            String name = title.words().get(0);
            if (!NAME.matcher(name).matches()) {
                throw title.fault("a name has up to 100 letters, digits and _.+-, unlike '" + Line.shown(name) + "'");
            }
            if (!names.add(name)) {
                throw title.fault("the name " + name + " is used twice");
            }
            Line head = lines.next("the capacity", "the number of items", "the fewest bins known");
            Draft draft = Draft.ofBars(head);
            lines.readAnnounced(
                    head,
                    1,
                    "items",
                    n == count,
                    line -> draft.addSize(line, line.holding("a size").size(0, "the size"), 1));
            String best = Numbers.counted(head.count(2, "the fewest bins known"), "bin");
            entries.add(new Entry(
                    name,
                    true,
                    draft,
                    "OR-Library's binpack: " + draft.contents() + "; the file gives " + best + " as the fewest known"));
        }
        return entries;
    }

    /** The number of pieces, the sheet, and then each piece's length and width, its most copies in {@code cgcut}, and its value. */
    static boolean isGuillotine(Lines lines) {
        return lines.ahead(0).isNumbers(1)
                && lines.ahead(1).isNumbers(2)
                && (lines.ahead(2).isNumbers(3) || lines.ahead(2).isNumbers(4));
    }

    static Entry guillotine(Lines lines) {
        boolean constrained = lines.ahead(2).isNumbers(4);
        Line count = lines.next("the number of pieces");
        Draft draft = Draft.ofSheets(lines);
        lines.readAnnounced(count, 0, "pieces", true, line -> {
            if (constrained) {
                line.holding("a length", "a width", "the most copies", "a value")
                        .size(3, "the value");
                draft.addRectangle(line, line.count(2, "the most copies"));
            } else {
                requireAreaAsValue(line.holding("a length", "a width", "a value"));
                draft.addRectangle(line, 1);
            }
        });
        return Entry.only(
                draft,
                (constrained
                                ? "OR-Library's cgcut, with each piece's most copies as its demand: "
                                : "OR-Library's gcut, with each piece once: ")
                        + draft.contents()
                        + KNAPSACK);
    }

    /** Other collections have the same layout with a demand in the third place, which must not be dropped as a value. */
    private static void requireAreaAsValue(Line line) {
        double area = Numbers.tidy(line.size(0, "the length") * line.size(1, "the width"));
        if (Numbers.parse(line.words().get(2)).filter(value -> value == area).isEmpty()) {
            throw line.fault("in a gcut file the third number is the piece's area, " + Numbers.plain(area) + ", not '"
                    + Line.shown(line.words().get(2)) + "'; if it is a demand, put a value behind it, as in cgcut");
        }
    }
}
