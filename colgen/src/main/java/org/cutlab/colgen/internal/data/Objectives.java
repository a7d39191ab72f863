package org.cutlab.colgen.internal.data;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Stock;
import org.cutlab.io.internal.Numbers;

/** The values that the objective can take: how high at most, and in what steps. */
public final class Objectives {
    /** Prices are taken to be whole cents, where they are. */
    private static final double PARTS_OF_A_PRICE = 100;

    /** Above every plan's objective: a bound that passes it proves that there is no plan. */
    public final double ceiling;

    /** The least difference between two objectives when only the stocks' cost can vary, and otherwise 0. */
    public final double step;

    /** Whether the items add the same to every plan's objective. */
    final boolean fixedItems;

    public Objectives(GroupedInstance grouped) {
        double highest = grouped.types.stream()
                .mapToDouble(type -> type.wholeCost() * type.count())
                .sum();
        boolean fixed = grouped.types.stream().allMatch(type -> type.lengthCost() == 0);
        for (int i = 0; i < grouped.demands.size(); i++) {
            double dearest =
                    grouped.group(grouped.instance.treatment(i)).range(i).getMax();
            highest += Math.max(0, dearest) * grouped.demand(i).most();
            fixed &= grouped.cheapest(i) == dearest && grouped.demand(i).isExact();
        }
        this.ceiling = highest + grouped.costUnit;
        this.fixedItems = fixed;
        this.step = fixed ? commonCost(grouped) : 0;
    }

    /** The greatest cost of which every stock's is a whole multiple, or 0 if none is known. */
    private static double commonCost(GroupedInstance grouped) {
        Instance given = grouped.instance.asGiven();
        List<Stock> stocks = grouped.types.stream()
                .map(type -> given.stock(type.firstStock()))
                .toList();
        return stocks.stream().allMatch(stock -> stock.price().isEmpty())
                ? given.weights().stock() * divisor(stocks.stream().mapToDouble(Stock::area))
                : divisor(grouped.types.stream().mapToDouble(type -> Numbers.tidy(PARTS_OF_A_PRICE * type.cost())))
                        / PARTS_OF_A_PRICE;
    }

    private static double divisor(DoubleStream values) {
        double[] sizes = values.filter(size -> size > 0).distinct().toArray();
        if (sizes.length == 1) {
            return sizes[0];
        }
        if (!Arrays.stream(sizes).allMatch(size -> size == Math.rint(size) && size < (1L << 50))) {
            return 0;
        }
        return Arrays.stream(sizes)
                .mapToObj(size -> BigInteger.valueOf((long) size))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .doubleValue();
    }

    /** The least possible objective that is not below the bound. */
    public double roundUp(double bound) {
        if (step == 0 || !Double.isFinite(bound)) {
            return bound;
        }
        double steps = bound / step;
        return Math.max(bound, step * Math.ceil(steps - Tolerances.WHOLE - Tolerances.PROGRAM * Math.abs(steps)));
    }
}
