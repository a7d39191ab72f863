package org.cutlab.coil.internal.floor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Measure;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.core.ShopFloor;
import org.cutlab.io.internal.Numbers;

/** What the coil problem gives a slitting line. */
public final class SlittingFloor implements ShopFloor<Instance, Plan> {
    private static final int MOST_SHOWN = 30;
    private static final int MOST_NAMED = 10;
    /** In a partial plan only the area delivered counts, and the stock just enough to break ties. */
    private static final Weights FULLEST = new Weights(1e-4, 1, 0, 0);

    private final BiFunction<Instance, Plan, JsonNode> leftovers;

    /**
     * A floor that leaves the format of stock tables to its caller.
     *
     * @param leftovers writes the stocks that a plan leaves, as an instance's file has them
     */
    public SlittingFloor(BiFunction<Instance, Plan, JsonNode> leftovers) {
        this.leftovers = leftovers;
    }

    @Override
    public Plan arranged(Instance instance, Plan plan) {
        return KnifeSequence.of(
                instance.asGiven(),
                Repeating.of(
                        instance,
                        plan.cuts().stream()
                                .map(cut -> Merging.of(instance, cut))
                                .toList()));
    }

    @Override
    public Map<String, String> summary(Instance instance, Plan plan) {
        Map<String, String> lines =
                new LinkedHashMap<>(Yield.of(instance.asGiven(), plan).lines());
        List<String> orders = Delivery.of(instance.asGiven(), plan).stream()
                .filter(delivery -> delivery.measure() != Measure.AREA)
                .map(delivery -> delivery.order().id() + ": " + delivery.text())
                .toList();
        if (!orders.isEmpty()) {
            lines.put("delivered", some(orders, MOST_SHOWN, "\n"));
        }
        return lines;
    }

    @Override
    public boolean hasSheets() {
        return true;
    }

    @Override
    public Optional<JsonNode> setupSheet(Instance instance, Plan plan) {
        return Optional.of(new SetupSheet(instance.asGiven(), plan).table());
    }

    @Override
    public Optional<String> setupPage(Instance instance, Plan plan) {
        return Optional.of(new SetupSheet(instance.asGiven(), plan).page());
    }

    @Override
    public Optional<JsonNode> stockLeft(Instance instance, Plan plan) {
        return Optional.of(leftovers.apply(instance.asGiven(), plan));
    }

    /** No order gets more than the least that meets it. */
    @Override
    public Optional<Instance> forPartialPlans(Instance instance) {
        Instance given = instance.asGiven();
        return Optional.of(given.with(
                given.orders().stream()
                        .map(order -> order.withArea(0, Math.min(order.maxArea(), AreaBound.leastArea(order))))
                        .toList(),
                given.stocks().stream()
                        .map(stock -> stock.withPrice(FULLEST.stock() * stock.area()))
                        .toList(),
                FULLEST));
    }

    @Override
    public String missing(Instance instance, Plan plan) {
        return some(
                Delivery.of(instance.asGiven(), plan).stream()
                        .filter(Delivery::isShort)
                        .map(delivery -> {
                            Map.Entry<String, Double> amount =
                                    delivery.missing().entrySet().iterator().next();
                            return (amount.getKey().equals("quantity") ? "" : amount.getKey() + " ")
                                    + Numbers.brief(amount.getValue()) + " of "
                                    + delivery.order().id();
                        })
                        .toList(),
                MOST_NAMED,
                ", ");
    }

    private static String some(List<String> orders, int most, String separator) {
        return Stream.concat(
                        orders.stream().limit(most),
                        Stream.of("and " + (orders.size() - most) + " more orders")
                                .filter(rest -> orders.size() > most))
                .collect(Collectors.joining(separator));
    }
}
