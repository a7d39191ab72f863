package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.Arrays;

/** Numbers in the ascending order of their keys. It is filled anew for each use, and is meant for short lists. */
final class Ranking {
    private int[] numbers = new int[16];
    private double[] keys = new double[16];
    private int size;

    void clear() {
        size = 0;
    }

    void add(int number, double key) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[at - 1] > key; at--) {
            numbers[at] = numbers[at - 1];
            keys[at] = keys[at - 1];
        }
        numbers[at] = number;
        keys[at] = key;
    }

    int size() {
        return size;
    }

    int get(int n) {
        return numbers[n];
    }

    int[] toArray() {
        return Arrays.copyOf(numbers, size);
    }
}
