package org.cutlab.heuristics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;

/** Instances that every exact model solves at once. */
final class RandomInstances {
    private RandomInstances() {}

    static Instance tiny(Random random, boolean fixedLengths) {
        List<Order> orders = IntStream.range(0, 2 + random.nextInt(2))
                .mapToObj(i -> {
                    double width = 2 + random.nextInt(6) / 2.0;
                    int length = 4 + random.nextInt(3);
                    double area = width * length * (1 + random.nextInt(2));
                    return new Order(
                            "o" + i,
                            width,
                            length,
                            length + (fixedLengths ? 0 : random.nextInt(3)),
                            random.nextInt(4) == 0 ? 0 : area,
                            area * 1.3,
                            OptionalDouble.of(random.nextInt(3)),
                            "t" + random.nextInt(2));
                })
                .toList();
        List<Stock> stocks = IntStream.range(0, 2)
                .mapToObj(k -> new Stock(
                        "s" + k,
                        7 + random.nextInt(2),
                        7 + 4 * random.nextInt(2),
                        random.nextInt(3),
                        1 + k * random.nextInt(2)))
                .toList();
        return new Instance("random", orders, stocks, 2 + random.nextInt(2), Weights.DEFAULT)
                .as(List.of(Variant.values()).get(random.nextInt(3)));
    }
}
