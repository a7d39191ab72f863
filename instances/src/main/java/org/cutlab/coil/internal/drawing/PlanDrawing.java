package org.cutlab.coil.internal.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/** A plan as SVG: the cost's parts, each order's delivery, then the stocks, with equal ones shown once. */
public final class PlanDrawing {
    private static final double WIDTH = 1200;
    private static final double MARGIN = 20;
    private static final double ROOM = WIDTH - 2 * MARGIN;
    private static final double CAPTION_HEIGHT = 18;
    private static final double CAPTION_CHARACTER = 6.2;
    private static final double SPACING = 14;
    private static final int MOST_DRAWN = 2000;

    private record Layout(double width, double length, List<Level> levels) {}

    private final Svg svg = new Svg();
    private final Instance instance;
    private final Plan plan;
    private double y = MARGIN;

    private PlanDrawing(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
    }

    public static String of(Instance instance, Plan plan) {
        PlanDrawing drawing = new PlanDrawing(instance, plan);
        drawing.costs();
        drawing.deliveries();
        drawing.stocks();
        return drawing.svg.document(WIDTH, drawing.y + MARGIN);
    }

    /** Six significant digits, and never fewer than the whole part has. */
    static String number(double value) {
        return Numbers.plain(
                Math.abs(value) >= 1e5 ? Math.rint(value) : new BigDecimal(value, new MathContext(6)).doubleValue());
    }

    private void costs() {
        Verdict verdict = Checker.check(instance, plan);
        line(
                20,
                "title",
                Svg.shorten(instance.name(), 80) + " (" + instance.variant().label() + ")");
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("objective", verdict.objective());
        figures.put("cost", Math.max(0, verdict.objective() + instance.costOffset()));
        figures.putAll(verdict.parts());
        double x = MARGIN;
        for (Map.Entry<String, Double> figure : figures.entrySet()) {
            svg.text(x, y + 26, "note", figure.getKey());
            svg.text(x, y + 44, "heading", number(figure.getValue()));
            x += ROOM / figures.size();
        }
        y += 44;
    }

    private void deliveries() {
        line(34, "heading", "Orders");
        line(17, "note", "The area delivered, against the interval asked for in grey.");
        y += 10 + DeliveryChart.draw(svg, instance, plan, MARGIN, y + 10, ROOM);
    }

    private void stocks() {
        Map<Layout, List<Cut>> groups = new LinkedHashMap<>();
        for (Cut cut : plan.cuts()) {
            Stock stock = instance.stock(cut.stock());
            groups.computeIfAbsent(
                            new Layout(stock.width(), stock.length(), sorted(cut.levels())),
                            unseen -> new ArrayList<>())
                    .add(cut);
        }
        Scale scale = Scale.of(instance, plan, ROOM);
        line(26, "heading", "Stocks");
        line(17, "note", scale.legend());
        y += 8;
        double x = 0;
        double rowHeight = 0;
        for (List<Cut> equal : groups.values().stream().limit(MOST_DRAWN).toList()) {
            Stock stock = instance.stock(equal.get(0).stock());
            String ids = equal.stream()
                    .map(cut -> instance.stock(cut.stock()).id())
                    .distinct()
                    .collect(Collectors.joining(", "));
            String caption = (equal.size() > 1 ? equal.size() + " × " : "") + Svg.shorten(ids, 40) + " ("
                    + number(stock.width()) + " × " + number(stock.length()) + "), "
                    + Numbers.fixed(100 * wasteShare(equal.get(0)), 1) + " % waste";
            double width = Math.max(scale.x(stock.length(), stock.width()), caption.length() * CAPTION_CHARACTER);
            if (x > 0 && x + width > ROOM) {
                y += rowHeight + SPACING / 2;
                x = 0;
                rowHeight = 0;
            }
            svg.text(MARGIN + x, y + CAPTION_HEIGHT - 5, "plain", caption);
            new StockDrawing(svg, instance, scale, MARGIN + x, y + CAPTION_HEIGHT).draw(equal.get(0), ids);
            x += width + SPACING;
            rowHeight = Math.max(rowHeight, CAPTION_HEIGHT + scale.y(stock.length(), stock.width()));
        }
        y += rowHeight;
        if (groups.size() > MOST_DRAWN) {
            line(
                    26,
                    "heading",
                    (groups.size() - MOST_DRAWN) + " more layouts are not drawn. The cut list has them all.");
        }
    }

    /** The order of levels does not tell two layouts apart. */
    private static List<Level> sorted(List<Level> levels) {
        return levels.stream()
                .sorted(Comparator.comparingDouble(Level::length)
                        .thenComparing(level -> level.items().toString()))
                .toList();
    }

    private double wasteShare(Cut cut) {
        double used = 0;
        for (Level level : cut.levels()) {
            for (Map.Entry<Integer, Integer> items : level.items().entrySet()) {
                used += items.getValue() * instance.order(items.getKey()).width() * level.length();
            }
        }
        return Math.max(0, 1 - used / instance.stock(cut.stock()).area());
    }

    private void line(double advance, String style, String text) {
        y += advance;
        svg.text(MARGIN, y, style, text);
    }
}
