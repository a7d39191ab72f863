package org.cutlab.engines.internal.lp;

import java.util.Arrays;

/** A column of a {@link Simplex} program, or the variable that equals a row's sum. */
final class Variable {
    double least;
    double most;
    double cost;

    /** While it is basic, the {@link Basis} has its present value. */
    double value;

    /** Its place in the basis, or −1. */
    int place = -1;

    int size;
    int[] rows = new int[4];
    double[] entries = new double[4];

    Variable(double least, double most, double cost) {
        this.least = least;
        this.most = most;
        this.cost = cost;
        this.value = Double.isFinite(least) ? least : Double.isFinite(most) ? most : 0;
    }

    void set(int row, double entry) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        rows[size] = row;
        entries[size++] = entry;
    }

    /** Its column's product with a vector that goes by row. */
    double times(double[] byRow) {
        double sum = 0;
        for (int n = 0; n < size; n++) {
            sum += entries[n] * byRow[rows[n]];
        }
        return sum;
    }
}
