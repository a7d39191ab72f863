package org.cutlab.coil.internal.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.Checker;

/**
 * Shows that a generated instance has a plan. Each order gets its fewest items at one whole length, on levels of its own;
 * stocks are taken in the order of the file and shared within a treatment. It is no solver and ignores cost.
 */
final class Witness {
    private Witness() {}

    static Optional<Plan> find(Instance instance) {
        int stocks = instance.stocks().size();
        List<List<Level>> levels =
                Stream.<List<Level>>generate(ArrayList::new).limit(stocks).toList();
        double[] room = instance.stocks().stream().mapToDouble(Stock::length).toArray();
        int[] treatment = new int[stocks];
        for (int i = 0; i < instance.orders().size(); i++) {
            Order order = instance.order(i);
            int left = order.minItems();
            double length = Math.max(order.minLength(), Math.ceil(order.minArea() / (left * order.width())));
            for (int k = 0; k < stocks && left > 0; k++) {
                int across = Math.min(
                        instance.maxPartitions(), (int) (instance.stock(k).width() / order.width()));
                boolean open = levels.get(k).isEmpty() || treatment[k] == instance.treatment(i);
                while (open && across > 0 && left > 0 && room[k] >= length) {
                    levels.get(k).add(new Level(length, Map.of(i, Math.min(across, left))));
                    left -= Math.min(across, left);
                    room[k] -= length;
                    treatment[k] = instance.treatment(i);
                }
            }
        }
        Plan plan = new Plan(IntStream.range(0, stocks)
                .filter(k -> !levels.get(k).isEmpty())
                .mapToObj(k -> new Cut(k, levels.get(k)))
                .toList());
        return Optional.of(plan)
                .filter(candidate -> Checker.check(instance, candidate).valid());
    }
}
