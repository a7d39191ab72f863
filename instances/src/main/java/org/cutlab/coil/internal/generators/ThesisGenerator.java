package org.cutlab.coil.internal.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;

/**
 * Instances from the distributions of Luo (2022), Table 2.2, with twice as many stocks as orders. An order that no whole
 * number of items meets is drawn again, and unless {@code filtered=false} so is an instance for which {@link Witness} finds no plan.
 *
 * <p>{@link Random} and {@link StrictMath} have specified results, so a seed gives the same instance on every machine.
 */
public final class ThesisGenerator implements Generator<Instance> {
    private static final Parameter<Integer> PARTITIONS =
            Parameter.integer("maxPartitions", 8, 4, 1000, "the most items on a level");
    private static final Parameter<Boolean> FILTERED = Parameter.flag(
            "filtered", true, "draw again until a simple construction finds a plan, which leaves out tight instances");
    private static final double AREA_RATE = 5.608e-5;
    private static final int MOST_ORDERS = 2000;
    private static final int ATTEMPTS = 1000;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PARTITIONS, FILTERED);
    }

    @Override
    public List<Integer> standardSizes() {
        return List.of(4, 8, 16, 32, 64);
    }

    /** Numbers 1 to 5 of every ten have an area tolerance of 15 %, and the others half of that. */
    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        if (size < 2 || size > MOST_ORDERS) {
            throw new InputException("the size must be from 2 to " + MOST_ORDERS + " orders, not " + size);
        }
        Random random = new Random(new Random(new Random(seed).nextLong() + size).nextLong() + 1_000_003L * number);
        String name = String.format(Locale.ROOT, "n%02d-%02d", size, number)
                + (seed == 1 ? "" : "-seed" + seed)
                + (parameters.get(FILTERED) ? "" : "-unfiltered");
        double tolerance = (number - 1) % 10 < 5 ? 0.15 : 0.075;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Instance instance = new Instance(
                    name,
                    orders(size, tolerance, random),
                    stocks(2 * size, random),
                    parameters.get(PARTITIONS),
                    Weights.DEFAULT);
            if (!parameters.get(FILTERED) || Witness.find(instance).isPresent()) {
                return instance;
            }
        }
        throw new InputException(
                "none of " + ATTEMPTS + " draws with " + size + " orders had a known plan; raise maxPartitions");
    }

    private static List<Order> orders(int size, double tolerance, Random random) {
        List<Order> orders = new ArrayList<>();
        while (orders.size() < size) {
            double area = -StrictMath.log(1 - random.nextDouble()) / AREA_RATE;
            double minArea = Math.ceil(area * (1 - tolerance));
            double maxArea = Math.floor(area * (1 + tolerance));
            int width = uniform(random, 1, 20);
            int low = uniform(random, 70, 115);
            int high = uniform(random, 85, 130);
            OptionalDouble due = OptionalDouble.of(uniform(random, 0, 100));
            String treatment = "t" + uniform(random, 0, size / 2);
            // The first two orders differ in treatment, so that marriageability always matters.
            if (minArea > maxArea
                    || (orders.size() == 1 && orders.get(0).treatment().equals(treatment))) {
                continue;
            }
            Order order = new Order(
                    "o" + (orders.size() + 1),
                    width,
                    Math.min(low, high),
                    Math.max(low, high),
                    minArea,
                    maxArea,
                    due,
                    treatment);
            if (order.minItems() >= 1 && order.minItems() <= order.maxItems()) {
                orders.add(order);
            }
        }
        return orders;
    }

    private static List<Stock> stocks(int count, Random random) {
        List<Stock> stocks = new ArrayList<>();
        int width = 0;
        int length = 0;
        for (int k = 0; k < count; k++) {
            if (k == 0 || random.nextBoolean()) {
                width = uniform(random, 36, 50);
                length = uniform(random, 350, 450);
            }
            stocks.add(new Stock("s" + (k + 1), width, length, uniform(random, 0, 100), 1));
        }
        return stocks;
    }

    private static int uniform(Random random, int low, int high) {
        return low + random.nextInt(high - low + 1);
    }
}
