package org.cutlab.coil.internal.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.floor.Delivery;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;

/** A plan as a table, with a row for each order on each level of each stock cut. */
public final class CutList {
    private CutList() {}

    public static ArrayNode of(Instance instance, Plan plan) {
        ArrayNode rows = Json.object().arrayNode();
        for (int position = 0; position < plan.cuts().size(); position++) {
            Cut cut = plan.cuts().get(position);
            Stock stock = instance.stock(cut.stock());
            BigDecimal start = BigDecimal.ZERO;
            for (int j = 0; j < cut.levels().size(); j++) {
                Level level = cut.levels().get(j);
                for (Map.Entry<Integer, Integer> items : level.items().entrySet()) {
                    Order order = instance.order(items.getKey());
                    ObjectNode row = rows.addObject()
                            .put("cut", position + 1)
                            .put("stock", stock.id())
                            .put("stockWidth", stock.width())
                            .put("stockLength", stock.length())
                            .put("level", j + 1)
                            .put("start", start.doubleValue())
                            .put("length", level.length())
                            .put("order", order.id())
                            .put("width", order.width())
                            .put("items", items.getValue());
                    row.put("treatment", order.treatment().isEmpty() ? null : order.treatment());
                    Delivery.weight(instance, order.thickness(), items.getValue() * order.width() * level.length())
                            .ifPresent(weight -> row.put("weight", Numbers.rounded(weight)));
                    instance.paperwork().units().label(row);
                }
                start = start.add(BigDecimal.valueOf(level.length()));
            }
        }
        return rows;
    }
}
