package org.cutlab.heuristics.internal.colgen.data;

import java.util.List;
import org.cutlab.coil.Tolerance;

/**
 * Stocks that nothing in the variant tells apart.
 *
 * @param width the widest that a level may be, with the rules' allowance for rounding
 * @param stocks the instance's stocks of this type
 */
public record StockType(double width, double length, double cost, int count, List<Integer> stocks) {
    /** A limit with the rules' allowance, less a hair so that the checker's own sums stay within it. */
    public static double allowing(double limit) {
        return limit + 0.999 * Tolerance.at(limit);
    }

    public int firstStock() {
        return stocks.get(0);
    }
}
