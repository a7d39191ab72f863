package org.cutlab.io.internal.benchmark;

/**
 * BPPLIB's one-dimensional files: the number of lines that follow, the capacity, then a size on each line, with its demand
 * in the cutting-stock layout.
 */
final class BpplibFile {
    private BpplibFile() {}

    static boolean recognises(Lines lines) {
        return lines.ahead(0).isNumbers(1) && lines.ahead(1).words().size() == 1 && lines.left() > 2;
    }

    static Entry read(Lines lines) {
        Line count = lines.next("the number of sizes");
        Draft draft = Draft.ofBars(lines.next("the capacity"));
        lines.readAnnounced(count, 0, "sizes", true, line -> {
            if (line.words().size() > 2) {
                throw line.fault("expected a size and at most a demand");
            }
            draft.addSize(line, line.size(0, "the size"), line.words().size() > 1 ? line.count(1, "the demand") : 1);
        });
        return Entry.only(draft, "");
    }
}
