package org.cutlab.coil;

import java.util.OptionalDouble;

/**
 * A demand for items of one width, whose lengths and total area lie in intervals.
 *
 * @param due empty if the order has no scheduling cost
 * @param treatment orders with equal text may share a stock
 */
public record Order(
        String id,
        double width,
        double minLength,
        double maxLength,
        double minArea,
        double maxArea,
        OptionalDouble due,
        String treatment) {
    /** @throws IllegalArgumentException if a value is out of range; the message names every such value */
    public Order {
        new Ranges()
                .id(id)
                .size("width", width)
                .size("minLength", minLength)
                .size("maxLength", maxLength)
                .ordered("minLength", minLength, "maxLength", maxLength)
                .area("minArea", minArea)
                .area("maxArea", maxArea)
                .ordered("minArea", minArea, "maxArea", maxArea)
                .time("due", due.orElse(0))
                .throwIfBroken();
    }

    /** An order for exactly so many items of one size, with no due date and the shared treatment. */
    public static Order fixed(String id, double width, double length, int copies) {
        double area = width * length * copies;
        return new Order(id, width, length, length, area, area, OptionalDouble.empty(), "");
    }

    /** The fewest items that reach the least area. */
    public int minItems() {
        double itemArea = width * maxLength;
        int items = (int) Math.ceil(minArea / itemArea);
        boolean roundingOnly =
                items > 0 && !Tolerance.exceeds(minArea, (items - 1) * itemArea) && minArea / itemArea < items - 0.5;
        return roundingOnly ? items - 1 : items;
    }

    /** The most items that stay within the greatest area. */
    public int maxItems() {
        double itemArea = width * minLength;
        int items = (int) Math.min(Integer.MAX_VALUE - 1, Math.floor(maxArea / itemArea));
        boolean roundingOnly = !Tolerance.exceeds((items + 1) * itemArea, maxArea) && maxArea / itemArea > items + 0.5;
        return roundingOnly ? items + 1 : items;
    }
}
