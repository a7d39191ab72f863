package org.cutlab.glulam.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.glulam.Instance;
import org.cutlab.glulam.Order;
import org.cutlab.glulam.Press;
import org.cutlab.related.internal.common.Seeds;

/**
 * Orders of a sawmill in millimetres, by the number of customers. The paper's data are not public. Like them, 550 customers ask for
 * about 24,000 pieces, most layers hold up to three pieces, and most steps two to four layers. The distributions are our own.
 */
public final class MillGenerator implements Generator<Instance> {
    private static final int MOST_CUSTOMERS = 10_000;
    private static final Parameter<Double> PIECES =
            Parameter.decimal("pieces", 22, 1, 40, "the mean number of pieces in an order");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PIECES);
    }

    @Override
    public List<Integer> standardSizes() {
        return List.of(550);
    }

    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        Random random = Seeds.series(size, MOST_CUSTOMERS, number, seed);
        List<Order> orders = new ArrayList<>();
        for (int customer = 1; customer <= size; customer++) {
            for (int own = Seeds.geometric(random, 2); own > 0; own--) {
                orders.add(new Order(
                        "o" + (orders.size() + 1),
                        "c" + customer,
                        Seeds.between(random, 200, 520, 40),
                        pieces(random, parameters.get(PIECES))));
            }
        }
        return new Instance(
                Seeds.name(String.format(Locale.ROOT, "g%04d", size), number, seed),
                new Press(6000, 24_000, 600, 1200),
                orders);
    }

    /** Beams come in runs of equal length. */
    private static List<Integer> pieces(Random random, double mean) {
        int count = Seeds.geometric(random, mean);
        List<Integer> pieces = new ArrayList<>();
        while (pieces.size() < count) {
            int run = Math.min(count - pieces.size(), Seeds.geometric(random, 4));
            pieces.addAll(Collections.nCopies(run, Seeds.between(random, 2500, 14_000, 100)));
        }
        return pieces;
    }
}
