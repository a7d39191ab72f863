package org.cutlab.woodboard;

import org.cutlab.io.internal.Numbers;

/** Sizes are whole numbers of millionths, so that every comparison is exact. */
public final class Units {
    /** The most decimals that a size may have. */
    public static final int DECIMALS = 6;

    /** The largest size. */
    public static final double LARGEST = 1e6;

    private Units() {}

    public static long of(double size) {
        return Math.round(size * 1e6);
    }

    public static double size(long units) {
        return units / 1e6;
    }

    public static double area(long length, long height) {
        return size(length) * size(height);
    }

    /** A rectangle in words, such as {@code 2800 x 2070}. */
    public static String text(long length, long height) {
        return Numbers.plain(size(length)) + " x " + Numbers.plain(size(height));
    }
}
