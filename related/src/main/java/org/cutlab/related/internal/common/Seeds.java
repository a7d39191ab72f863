package org.cutlab.related.internal.common;

import java.util.Locale;
import java.util.Random;
import org.cutlab.core.InputException;

/** Random numbers for generators. */
public final class Seeds {
    private Seeds() {}

    /**
     * The stream for one instance of a series. {@link Random} is specified to the bit, so it is the same on every machine.
     *
     * @throws InputException if the size is out of range
     */
    public static Random series(int size, int largest, int number, long seed) {
        if (size < 1 || size > largest) {
            throw new InputException("the size must be from 1 to " + largest + ", not " + size);
        }
        long mixed = ((seed * 1_000_003 + size) * 1_000_003 + number) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ (mixed >>> 29));
    }

    /** Such as {@code w0050-01}, with the seed behind it unless that is 1. */
    public static String name(String prefix, int number, long seed) {
        return String.format(Locale.ROOT, "%s-%02d", prefix, number) + (seed == 1 ? "" : "-seed" + seed);
    }

    /** From {@code least} to {@code most} in equal steps. */
    public static int between(Random random, int least, int most, int step) {
        return least + step * random.nextInt((most - least) / step + 1);
    }

    /** At least 1, and geometrically distributed with this mean. */
    public static int geometric(Random random, double mean) {
        int count = 1;
        while (random.nextDouble() * mean >= 1) {
            count++;
        }
        return count;
    }
}
