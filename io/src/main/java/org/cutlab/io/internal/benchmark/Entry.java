package org.cutlab.io.internal.benchmark;

/**
 * One instance of a text file.
 *
 * @param label what picks it from the file's others; empty in a format that holds only one
 * @param named whether the label is a name of its own, and not just its position
 * @param reading how it was read, for the user; empty if nothing needs saying
 */
record Entry(String label, boolean named, Draft draft, String reading) {
    static Entry only(Draft draft, String reading) {
        return new Entry("", false, draft, reading);
    }
}
