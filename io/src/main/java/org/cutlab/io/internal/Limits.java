package org.cutlab.io.internal;

/** The largest input that CutLab reads. A release may raise a limit and never lowers one. */
public final class Limits {
    /** A file of an instance. */
    public static final int INSTANCE_MB = 32;

    /** Any other file, such as a result. */
    public static final int FILE_MB = 512;

    /** All parts of a workbook together, unpacked. */
    public static final int WORKBOOK_MB = 128;

    /** The rows of a table, or the entries of an instance's list. */
    public static final int ROWS = 100_000;

    /** The characters of a cell, or of a text in an instance. */
    public static final int TEXT = 10_000;

    /** Brackets and braces inside each other. */
    public static final int NESTING = 32;

    /** The keys, values and brackets of an instance. */
    public static final int INSTANCE_TOKENS = 4_000_000;

    /** The same of any other JSON file. */
    public static final int FILE_TOKENS = 100_000_000;

    /** The items that an instance's orders allow. */
    public static final int ITEMS = 20_000_000;

    /** The copies of all stocks. */
    public static final int COPIES = 1_000_000_000;

    /** Orders times stocks. */
    public static final int PAIRS = 200_000_000;

    private Limits() {}
}
