package org.cutlab.coil.internal.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;

/** Tables of bars or rolls, which give one size as {@code length} or as {@code width}. It is read as the width, and all lengths are 1. */
final class BarTables {
    private static final Set<String> OF_TWO_SIZES =
            Set.of("length", "minLength", "maxLength", "area", "minArea", "maxArea", "weight");
    /** No column of a coil's tables, but a list of rectangles has it as its second size. */
    private static final Column HEIGHT = Column.size("height").added();

    private BarTables() {}

    /** Whether the instance's tables are such. A width and a weight give a coil its length, so they are two sizes. */
    static boolean recognises(Path path, Tables.Table orders, Tables.Table stocks, ReadOptions options) {
        Set<String> ofStocks = columnsIn(path, stocks, options);
        if (!hasOneSize(ofStocks) || ofStocks.containsAll(List.of("width", "weight"))) {
            return false;
        }
        Set<String> ofOrders = columnsIn(path, orders, options);
        if (ofOrders.isEmpty()) {
            return true; // The orders' header has the fault to name, and the stocks' has none.
        }
        return hasOneSize(ofOrders)
                && (ofOrders.contains("quantity") || Collections.disjoint(ofOrders, List.of("weight", "area")))
                && Collections.disjoint(ofOrders, List.of("minLength", "maxLength", "minArea", "maxArea"));
    }

    private static Set<String> columnsIn(Path path, Tables.Table table, ReadOptions options) {
        List<Column> columns =
                Stream.concat(table.columns().stream(), Stream.of(HEIGHT)).toList();
        return Tables.columnsIn(path, new Tables.Table(table.name(), columns), options);
    }

    private static boolean hasOneSize(Set<String> columns) {
        return columns.contains("width") != columns.contains("length") && !columns.contains(HEIGHT.key());
    }

    /** The table without what needs a second size. */
    static Tables.Table of(Tables.Table table) {
        List<Column> columns = table.columns().stream()
                .filter(column -> !OF_TWO_SIZES.contains(column.key()))
                .map(column -> switch (column.key()) {
                    case "width" -> column.or("length");
                    case "quantity" -> Column.number(column.key());
                    default -> column;
                })
                .toList();
        return new Tables.Table(table.name(), columns, table.distinctIds(), table.unsupported());
    }

    /** Fills in the lengths, and for a stock without a count a copy for each item. Returns the ids of those stocks. */
    static Set<String> complete(ObjectNode tree, String source, ReadOptions options) {
        long items = 0;
        for (JsonNode order : tree.path("orders")) {
            ((ObjectNode) order).put("length", 1);
            double most = order.path("quantity").asDouble()
                    * (1
                            + (order.has("tolerance") ? order : tree)
                                    .path("tolerance")
                                    .asDouble());
            items += (long) Math.max(0, Math.min(Limits.ITEMS, Math.ceil(most)));
        }
        Set<String> unlimited = new HashSet<>();
        for (JsonNode stock : tree.path("stocks")) {
            ((ObjectNode) stock).put("length", 1);
            if (!stock.has("count")) {
                ((ObjectNode) stock).put("count", Math.min(Limits.ITEMS, items));
                unlimited.add(stock.path("id").asText());
            }
        }
        options.warn(source + ": has one size only, so it is read as bars or rolls"
                + (unlimited.isEmpty() ? "" : "; a stock without a count is there as often as it is needed"));
        return unlimited;
    }
}
