package org.cutlab.coil.internal.floor;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;
import org.cutlab.io.internal.table.UnitNames;

/** Where the knives stand for each run of equal levels, as a table and as a page. Setups are numbered as they first occur. */
final class SetupSheet {
    private static final String STYLE = """
        body { font: 11pt Helvetica, Arial, sans-serif; margin: 1.5em; color: #000 }
        h1 { font-size: 16pt } h2 { font-size: 12pt; margin: 1.2em 0 .3em; break-after: avoid }
        table { border-collapse: collapse; width: 100%; table-layout: fixed } tr { break-inside: avoid }
        th, td { border: 1px solid #666; padding: .25em .5em; text-align: left; vertical-align: top; overflow-wrap: anywhere }
        th:nth-child(-n+2) { width: 18% } span { white-space: nowrap }
        @media print { body { margin: 0 } }
        """;

    private final Instance instance;
    private final Plan plan;
    private final UnitNames units;
    private final Map<Setup, Integer> numbers = new HashMap<>();
    private int mounted;

    SetupSheet(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
        this.units = instance.paperwork().units();
    }

    private int setup(Level level) {
        return numbers.computeIfAbsent(Setup.of(instance, level), unseen -> numbers.size() + 1);
    }

    /** A row for each strip of each run. */
    ArrayNode table() {
        ArrayNode rows = Json.object().arrayNode();
        int number = 0;
        for (Batch batch : Batch.of(instance, plan)) {
            Stock stock = instance.stock(batch.first().stock());
            ObjectNode ofBatch = Json.object()
                    .put("batch", ++number)
                    .put("stock", batch.ids(instance))
                    .put("count", batch.count())
                    .put("stockWidth", stock.width())
                    .put("stockLength", stock.length());
            int level = 1;
            for (Batch.Run run : batch.runs()) {
                addStrips(
                        run.level(),
                        ofBatch.deepCopy()
                                .put("level", level)
                                .put("levels", run.levels())
                                .put("length", run.level().length())
                                .put("setup", setup(run.level())),
                        rows);
                level += run.levels();
            }
        }
        return rows;
    }

    private void addStrips(Level level, ObjectNode ofRun, ArrayNode rows) {
        for (Strip strip : Strip.of(instance, level)) {
            Order order = instance.order(strip.order());
            ObjectNode row = ofRun.deepCopy()
                    .put("order", order.id())
                    .put("width", order.width())
                    .put("leftKnife", strip.left())
                    .put("rightKnife", strip.right());
            Delivery.weight(instance, order.thickness(), order.width() * level.length())
                    .ifPresent(weight -> row.put("weight", Numbers.rounded(weight)));
            units.label(row);
            if (!units.showLengthsIn().isEmpty()) {
                row.put(UnitNames.header("length", units.lengthUnit()), units.shownLength(level.length()));
            }
            rows.add(row);
        }
    }

    String page() {
        String title = Svg.escape("Setup sheet: " + instance.name());
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>"
                + title + "</title>\n<style>\n" + STYLE + "</style>\n<h1>" + title + "</h1>\n");
        page.append("<p>"
                + Yield.of(instance, plan).lines().entrySet().stream()
                        .map(line -> line.getKey() + ": " + Svg.escape(line.getValue()))
                        .collect(Collectors.joining("; "))
                + ".</p>\n");
        page.append(
                "<p>Cut from top to bottom. Knife positions count from the stock's edge, and each pair encloses one strip. The kerf is "
                        + Svg.escape(size(instance.kerf()) + " and the edge trim " + size(instance.edgeTrim()))
                        + ".</p>\n");

        int number = 0;
        for (Batch batch : Batch.of(instance, plan)) {
            page.append("<h2>" + ++number + ". " + Svg.escape(heading(batch))
                    + "</h2>\n<table>\n<thead><tr><th>Setup<th>Levels × length<th>"
                    + Svg.escape(UnitNames.header("Strips × width", units.size())) + "<th>"
                    + Svg.escape(UnitNames.header("Knife positions", units.size())) + "</thead>\n");
            batch.runs().forEach(run -> page.append(row(run)));
            page.append("</table>\n");
        }

        page.append(
                "<h2>Orders</h2>\n<table>\n<thead><tr><th>Order<th>Items<th>Delivered, of what was ordered</thead>\n");
        for (Delivery delivery : Delivery.of(instance, plan)) {
            page.append("<tr><td>" + Svg.escape(delivery.order().id()) + "<td>" + delivery.items() + "<td>"
                    + Svg.escape(delivery.text()) + (delivery.isShort() ? " <b>(short)</b>" : "") + "\n");
        }
        return page + "</table>\n</html>\n";
    }

    private String heading(Batch batch) {
        Stock stock = instance.stock(batch.first().stock());
        double rewound = Yield.rewound(instance, batch.first());
        return "Stock " + batch.ids(instance) + ", " + batch.times() + ": "
                + (stock.material().isEmpty() ? "" : stock.material() + ", ")
                + (stock.thickness().isEmpty()
                        ? ""
                        : UnitNames.amount(Numbers.plain(stock.thickness().getAsDouble()), units.thickness())
                                + " thick, ")
                + size(stock.width())
                + (instance.paperwork().oneSize() ? "" : " wide, " + length(stock.length()) + " long")
                + (rewound > 0 ? "; rewind the last " + length(rewound) : "");
    }

    private String size(double size) {
        return UnitNames.amount(Numbers.plain(size), units.size());
    }

    private String length(double length) {
        return UnitNames.amount(Numbers.brief(units.shownLength(length)), units.lengthUnit());
    }

    private String row(Batch.Run run) {
        int before = mounted;
        mounted = setup(run.level());
        return "<tr><td>" + (mounted == before ? mounted + ", as before" : "<b>set " + mounted + "</b>") + "<td>"
                + run.levels()
                + (instance.paperwork().oneSize()
                        ? ""
                        : " × " + Svg.escape(length(run.level().length())))
                + "<td>" + Strip.texts(instance, run.level()).map(Svg::escape).collect(Collectors.joining("<br>"))
                + "<td>"
                + Strip.of(instance, run.level()).stream()
                        .map(strip ->
                                "<span>" + Numbers.plain(strip.left()) + "–" + Numbers.plain(strip.right()) + "</span>")
                        .collect(Collectors.joining(", "))
                + "\n";
    }
}
