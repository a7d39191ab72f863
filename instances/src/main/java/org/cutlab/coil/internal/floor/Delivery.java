package org.cutlab.coil.internal.floor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Measure;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Tolerance;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.UnitNames;

/** What a plan gives one order, in the order's own measure. */
public record Delivery(Instance instance, Order order, double area, long items) {
    /** By order. */
    public static List<Delivery> of(Instance instance, Plan plan) {
        double[] lengths = new double[instance.orders().size()];
        long[] items = new long[lengths.length];
        for (Cut cut : plan.cuts()) {
            cut.levels()
                    .forEach(level -> level.items().forEach((i, count) -> {
                        lengths[i] += count * level.length();
                        items[i] += count;
                    }));
        }
        return IntStream.range(0, items.length)
                .mapToObj(i -> new Delivery(
                        instance,
                        instance.order(i),
                        lengths[i] * instance.order(i).width(),
                        items[i]))
                .toList();
    }

    /** The weight of an area, where its thickness and the density are known. */
    public static Optional<Double> weight(Instance instance, OptionalDouble thickness, double area) {
        return thickness.isPresent() && instance.density().isPresent()
                ? Optional.of(
                        area * thickness.getAsDouble() * instance.density().getAsDouble())
                : Optional.empty();
    }

    /** The order's, if the instance has what that takes, and otherwise the area. Pieces of one size are counted. */
    public Measure measure() {
        return switch (order.measure()) {
            case WEIGHT -> weight(instance, order.thickness(), 1).isPresent() ? Measure.WEIGHT : Measure.AREA;
            case QUANTITY -> order.minLength() == order.maxLength() ? Measure.QUANTITY : Measure.AREA;
            case AREA -> Measure.AREA;
        };
    }

    private double measured(double someArea) {
        return switch (measure()) {
            case WEIGHT -> weight(instance, order.thickness(), someArea).orElseThrow();
            case QUANTITY -> someArea / (order.width() * order.minLength());
            case AREA -> someArea;
        };
    }

    /** Such as {@code weight 2200 of 2000 to 2400}. */
    public String text() {
        String least = Numbers.brief(measured(order.minArea()));
        String greatest = Numbers.brief(measured(order.maxArea()));
        return UnitNames.amount(
                measure().label() + " " + Numbers.brief(measured(area)) + " of "
                        + (least.equals(greatest) ? least : least + " to " + greatest),
                instance.paperwork().units().of(measure().label()));
    }

    public boolean isShort() {
        return Tolerance.exceeds(order.minArea(), area);
    }

    /** What it lacks, by the names of the measures: its own first. Items of one length are also counted. */
    public Map<String, Double> missing() {
        Map<String, Double> missing = new LinkedHashMap<>();
        double lacking = order.minArea() - area;
        if (measure() == Measure.WEIGHT) {
            missing.put("weight", Numbers.tidy(measured(lacking)));
        }
        if (order.minLength() == order.maxLength()) {
            missing.put("quantity", (double) (order.minItems() - items));
        }
        missing.put("area", Numbers.tidy(lacking));
        return missing;
    }
}
