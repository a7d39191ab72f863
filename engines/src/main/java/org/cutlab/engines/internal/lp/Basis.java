package org.cutlab.engines.internal.lp;

import java.util.Arrays;

/**
 * The basic variables of a {@link Simplex} program, and the inverse of their columns in full. The arrays go by place in the basis,
 * so that the loops of an iteration run over plain numbers.
 */
final class Basis {
    private static final double NOISE = 1e-14;

    Variable[] variables = {};
    double[] values = {};
    double[] least = {};
    double[] most = {};

    /** The column that was last {@link #express expressed}. */
    double[] column = {};

    int size;

    /** Operations so far. */
    long work;

    /** Column j belongs to row j of the program, and each of its entries to a place. */
    private double[][] inverse = {};

    /** Adds a row whose own variable, with the coefficient −1, takes the new place. */
    void grow(Variable own) {
        if (size == inverse.length) {
            int capacity = size + size / 2 + 24;
            inverse = Arrays.copyOf(inverse, capacity);
            for (int j = 0; j < size; j++) {
                inverse[j] = Arrays.copyOf(inverse[j], capacity);
            }
            variables = Arrays.copyOf(variables, capacity);
            values = Arrays.copyOf(values, capacity);
            least = Arrays.copyOf(least, capacity);
            most = Arrays.copyOf(most, capacity);
            column = new double[capacity];
        }
        inverse[size] = new double[inverse.length];
        inverse[size][size] = -1;
        put(own, size++, own.value);
    }

    void put(Variable x, int place, double value) {
        x.place = place;
        variables[place] = x;
        values[place] = value;
        least[place] = x.least;
        most[place] = x.most;
    }

    double valueOf(Variable x) {
        return x.place < 0 ? x.value : values[x.place];
    }

    /** Puts the variable's column, in terms of the basis, into {@link #column}. */
    void express(Variable x) {
        Arrays.fill(column, 0, size, 0);
        for (int n = 0; n < x.size; n++) {
            add(column, inverse[x.rows[n]], x.entries[n], size);
        }
        work += (x.size + 16L) * size;
    }

    /** Changes the basic values so that a row's sum changes by so much, and no other does. */
    void shift(int row, double amount) {
        add(values, inverse[row], amount, size);
    }

    /** Lets the basic values follow a change of the expressed variable. */
    void follow(double change) {
        add(values, column, -change, size);
    }

    private static void add(double[] target, double[] source, double factor, int size) {
        for (int p = 0; p < size; p++) {
            target[p] += factor * source[p];
        }
    }

    /** Sets the duals for the costs that {@link #column} holds. */
    void price(double[] duals) {
        for (int row = 0; row < size; row++) {
            double[] own = inverse[row];
            double sum = 0;
            for (int p = 0; p < size; p++) {
                sum += own[p] * column[p];
            }
            duals[row] = sum;
        }
        work += 2L * size * size;
    }

    /** Copies out the inverse's entries at one place. */
    void rowAt(int place, double[] byRow) {
        for (int row = 0; row < size; row++) {
            byRow[row] = inverse[row][place];
        }
    }

    /** Lets the expressed variable into a place, and moves the duals so that its reduced cost becomes zero. */
    void exchange(
            Variable entering, int place, double change, double leavingValue, double reducedCost, double[] duals) {
        follow(change);
        variables[place].value = leavingValue;
        variables[place].place = -1;
        put(entering, place, entering.value + change);
        for (int row = 0; row < size; row++) {
            double[] own = inverse[row];
            double factor = own[place] == 0 ? 0 : own[place] / column[place];
            if (Math.abs(factor) > NOISE) {
                add(own, column, -factor, size);
                own[place] = factor;
                duals[row] += reducedCost * factor;
                work += size;
            } else {
                own[place] = 0;
            }
        }
    }
}
