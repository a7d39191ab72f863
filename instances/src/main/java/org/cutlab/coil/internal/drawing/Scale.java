package org.cutlab.coil.internal.drawing;

import java.util.List;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;

/**
 * Pixels per unit, shared by all stocks of a picture. Where a true scale would leave the stocks too thin to read, the
 * vertical axis is enlarged by a whole factor.
 *
 * @param turned whether widths run from left to right, and lengths downwards
 */
record Scale(double horizontal, long stretch, boolean turned) {
    private static final double TALLEST = 270;
    private static final double TALLEST_STRETCHED = 130;
    private static final double LABEL_HEIGHT = 13;

    static Scale of(Instance instance, Plan plan, double room) {
        List<Stock> stocks =
                plan.cuts().stream().map(cut -> instance.stock(cut.stock())).toList();
        double width = stocks.stream().mapToDouble(Stock::width).max().orElse(1);
        double length = stocks.stream().mapToDouble(Stock::length).max().orElse(1);
        boolean turned = width > 4 * length;
        double height = turned ? length : width;
        double horizontal = Math.min(room / (turned ? width : length), TALLEST / height);
        double thinnest = instance.orders().stream()
                .mapToDouble(order -> turned ? order.minLength() : order.width())
                .min()
                .orElseThrow();
        double stretch = Math.min(
                Math.ceil(LABEL_HEIGHT / (thinnest * horizontal)),
                Math.floor(TALLEST_STRETCHED / (height * horizontal)));
        return new Scale(horizontal, Math.max(1, (long) stretch), turned);
    }

    double x(double length, double width) {
        return horizontal * (turned ? width : length);
    }

    double y(double length, double width) {
        return horizontal * stretch * (turned ? length : width);
    }

    String legend() {
        return (turned ? "Widths" : "Lengths") + " run from left to right. "
                + (stretch == 1
                        ? "Drawn to scale."
                        : "Drawn to scale, with " + (turned ? "lengths" : "widths") + " enlarged " + stretch
                                + " times.")
                + " Waste is hatched.";
    }
}
