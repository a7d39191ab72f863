package org.cutlab.io.internal.benchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * The layout in which Macedo, Alves and Valério de Carvalho's instances are passed on. It is that of the generator 2DCPackGen for one
 * stock size: a heading that ends in a second line of asterisks, the number of instances, and for each its sheet, the number of item
 * types, and their lengths, widths and demands.
 */
final class MacedoFile {
    private static final String PROBLEM = "(SSSCSP)";

    private MacedoFile() {}

    static boolean recognises(Lines lines) {
        return String.join(" ", lines.ahead(0).words()).startsWith("***2D Rectangular Problem");
    }

    static List<Entry> read(Lines lines) {
        skipHeading(lines);
        int count = lines.next("the number of instances").count(0, "the number of instances");
        List<Entry> entries = new ArrayList<>();
        for (int n = 1; n <= count; n++) {
            Draft draft = Draft.ofSheets(lines);
            lines.readAnnounced(lines.next("the number of item types"), 0, "item types", n == count, line -> {
                draft.addRectangle(
                        line, line.holding("a length", "a width", "a demand").count(2, "the demand"));
            });
            entries.add(new Entry(
                    String.valueOf(n),
                    false,
                    draft,
                    "Macedo's format, with lengths, widths and demands: " + draft.contents()));
        }
        return entries;
    }

    private static void skipHeading(Lines lines) {
        Line first = lines.ahead(0);
        if (!String.join(" ", lines.ahead(1).words()).contains(PROBLEM)) {
            throw first.fault("of the problems with this heading, CutLab reads cutting stock with one stock size, "
                    + PROBLEM + ", and the next line names another");
        }
        for (int rules = 0; rules < 2; ) {
            if (lines.left() == 0) {
                throw first.fault("the heading does not end in a second line of asterisks");
            }
            rules += String.join("", lines.take().words()).matches("\\*+") ? 1 : 0;
        }
    }
}
