package org.cutlab.related.internal.woodboard;

import org.cutlab.core.internal.Numbers;

/** Sizes are whole numbers of millionths, so that every comparison is exact. */
public final class Units {
    static final int DECIMALS = 6;
    static final double LARGEST = 1e6;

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

    static String text(long length, long height) {
        return Numbers.plain(size(length)) + " x " + Numbers.plain(size(height));
    }
}
