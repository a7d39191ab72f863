package org.cutlab.colgen.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;

/** Small instances with decimal sizes, stock counts and missing optional fields. */
public final class RandomInstances {
    private RandomInstances() {}

    public static Instance draw(long seed, int orders, int stocks) {
        Random random = new Random(seed);
        double step = new double[] {1, 0.25, 0.001}[random.nextInt(3)];
        boolean rigid = random.nextInt(5) == 0;
        List<Order> demand = new ArrayList<>();
        for (int i = 0; i < orders; i++) {
            double width = size(random, 2, 7, step);
            double shortest = rigid ? 5 + random.nextInt(3) : size(random, 5, 9, step);
            double longest = rigid || random.nextInt(5) == 0 ? shortest : shortest + size(random, 0, 4, step);
            double area = (1 + random.nextInt(3)) * width * (shortest + longest) / 2;
            double least = random.nextInt(10) == 0 ? 0 : area * (1 - 0.1 * random.nextInt(3));
            OptionalDouble due = random.nextInt(4) == 0 ? OptionalDouble.empty() : OptionalDouble.of(random.nextInt(4));
            demand.add(new Order(
                    "o" + i,
                    width,
                    shortest,
                    longest,
                    least,
                    area * (1 + 0.15 * random.nextInt(3)),
                    due,
                    random.nextBoolean() ? "" : "t"));
        }
        List<Stock> supply = new ArrayList<>();
        for (int k = 0; k < stocks; k++) {
            supply.add(new Stock(
                    "s" + k,
                    size(random, 7, 13, step),
                    size(random, 10, 19, step),
                    random.nextInt(4),
                    1 + random.nextInt(2)));
        }
        Weights weights = random.nextInt(4) == 0
                ? new Weights(random.nextInt(3), random.nextInt(3), 0.1 * random.nextInt(2), random.nextInt(3))
                : Weights.DEFAULT;
        return new Instance(
                        "seed " + seed,
                        demand,
                        supply,
                        random.nextInt(3) == 0 ? Instance.UNLIMITED : 2 + random.nextInt(3),
                        weights)
                .as(List.of(Variant.values()).get(random.nextInt(3)));
    }

    private static double size(Random random, int low, int high, double step) {
        return Math.round(low / step + random.nextInt((int) Math.round((high - low) / step) + 1)) / Math.rint(1 / step);
    }
}
