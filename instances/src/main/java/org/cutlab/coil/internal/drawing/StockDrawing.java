package org.cutlab.coil.internal.drawing;

import static org.cutlab.io.internal.Svg.pixels;

import java.util.List;
import java.util.Map;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.io.internal.Svg;

/** One stock with its items. An order's items on a run of equal levels form one block, ruled along the cuts. */
record StockDrawing(Svg svg, Instance instance, Scale scale, double left, double top) {
    private static final double LABEL_CHARACTER = 5.8;
    private static final double LABEL_HEIGHT = 9;
    private static final double CLOSEST_CUTS = 2;

    void draw(Cut cut, String tip) {
        Stock stock = instance.stock(cut.stock());
        svg.rect(
                left,
                top,
                scale.x(stock.length(), stock.width()),
                scale.y(stock.length(), stock.width()),
                Svg.HATCHED,
                tip);
        List<Level> levels = cut.levels();
        double along = 0;
        int first = 0;
        while (first < levels.size()) {
            Level level = levels.get(first);
            int run = 1;
            while (first + run < levels.size() && levels.get(first + run).equals(level)) {
                run++;
            }
            double across = 0;
            for (Map.Entry<Integer, Integer> items : level.items().entrySet()) {
                block(items.getKey(), along, across, level.length(), run, items.getValue());
                across += items.getValue() * instance.order(items.getKey()).width();
            }
            along += run * level.length();
            first += run;
        }
    }

    private void block(int i, double along, double across, double length, int levels, int items) {
        Order order = instance.order(i);
        double x = left + scale.x(along, across);
        double y = top + scale.y(along, across);
        double width = scale.x(levels * length, items * order.width());
        double height = scale.y(levels * length, items * order.width());
        String size = PlanDrawing.number(order.width()) + " × " + PlanDrawing.number(length);
        svg.rect(x, y, width, height, Svg.colour(i), order.id() + ": " + (long) levels * items + " of " + size);
        int columns = scale.turned() ? items : levels;
        int rows = scale.turned() ? levels : items;
        StringBuilder cuts = new StringBuilder();
        for (int column = 1; column < columns && width / columns >= CLOSEST_CUTS; column++) {
            cuts.append("M" + pixels(x + width * column / columns) + " " + pixels(y) + "v" + pixels(height));
        }
        for (int row = 1; row < rows && height / rows >= CLOSEST_CUTS; row++) {
            cuts.append("M" + pixels(x) + " " + pixels(y + height * row / rows) + "h" + pixels(width));
        }
        if (!cuts.isEmpty()) {
            svg.lines("cut", cuts);
        }
        // The label sits in a middle item, clear of the cuts, if it fits there.
        double needed = order.id().length() * LABEL_CHARACTER;
        double middleX = width / columns >= needed ? (Math.floorDiv(columns - 1, 2) + 0.5) / columns : 0.5;
        double middleY = height / rows >= LABEL_HEIGHT ? (Math.floorDiv(rows - 1, 2) + 0.5) / rows : 0.5;
        if (height >= LABEL_HEIGHT && width >= Math.min(needed, 5 * LABEL_CHARACTER)) {
            svg.text(x + width * middleX, y + height * middleY + 3.5, "label", Svg.shorten(order.id(), (int)
                    (width / LABEL_CHARACTER + 0.01)));
        }
    }
}
