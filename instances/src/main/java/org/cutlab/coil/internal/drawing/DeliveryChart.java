package org.cutlab.coil.internal.drawing;

import static org.cutlab.coil.internal.drawing.PlanDrawing.number;

import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.io.internal.Svg;

/** Each order's delivered area, as a mark against its interval. */
final class DeliveryChart {
    private static final int COLUMNS = 3;
    private static final double ROW_HEIGHT = 19;
    private static final double BAR_START = 78;
    private static final double BAR_WIDTH = 110;

    private DeliveryChart() {}

    /** Returns the height that it took. */
    static double draw(Svg svg, Instance instance, Plan plan, double left, double top, double width) {
        double[] delivered = new double[instance.orders().size()];
        for (Cut cut : plan.cuts()) {
            for (Level level : cut.levels()) {
                level.items()
                        .forEach((i, items) ->
                                delivered[i] += items * instance.order(i).width() * level.length());
            }
        }
        int rows = (delivered.length + COLUMNS - 1) / COLUMNS;
        for (int i = 0; i < delivered.length; i++) {
            Order order = instance.order(i);
            double x = left + Math.floorDiv(i, rows) * width / COLUMNS;
            double y = top + (i % rows) * ROW_HEIGHT;
            double perArea = order.maxArea() > 0 ? BAR_WIDTH / order.maxArea() : 0;
            double least = order.minArea() * perArea;
            double reached = Math.min(BAR_WIDTH, delivered[i] * perArea);
            svg.text(x, y + 11, "plain", Svg.shorten(order.id(), 11));
            svg.rect(x + BAR_START + least, y, BAR_WIDTH - least, 14, "#e6e6e6", "");
            svg.rect(x + BAR_START, y + 3, reached, 8, Svg.colour(i), tip(order));
            svg.lines("mark", "M" + Svg.pixels(x + BAR_START + reached) + " " + Svg.pixels(y) + "v14");
            svg.text(
                    x + BAR_START + BAR_WIDTH + 8,
                    y + 11,
                    "note",
                    number(delivered[i]) + " in [" + number(order.minArea()) + ", " + number(order.maxArea()) + "]");
        }
        return rows * ROW_HEIGHT;
    }

    private static String tip(Order order) {
        return order.id() + ": width " + number(order.width()) + ", length " + number(order.minLength()) + " to "
                + number(order.maxLength())
                + (order.treatment().isEmpty() ? "" : ", treatment " + order.treatment())
                + (order.due().isPresent() ? ", due " + number(order.due().getAsDouble()) : "");
    }
}
