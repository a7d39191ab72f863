package org.cutlab.coil.internal.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Tolerance;
import org.cutlab.coil.internal.Paperwork;
import org.cutlab.coil.internal.floor.Delivery;
import org.cutlab.coil.internal.floor.Strip;
import org.cutlab.coil.internal.floor.Yield;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.UnitNames;

/** The stocks that a plan leaves: copies that are not cut, the lengths that are rewound, and the offcuts of bars. */
public final class Leftovers {
    private Leftovers() {}

    /** As the rows of {@code stocks.csv}, under headers that name their units. Arrivals are dates if the instance had dates. */
    public static ArrayNode of(Instance instance, Plan plan) {
        UnitNames units = instance.paperwork().units();
        List<Stock> stocks = stocks(instance, plan);
        boolean shown = stocks.stream().allMatch(stock -> units.showsExactly(stock.length()));
        ArrayNode rows = Json.object().arrayNode();
        for (Stock stock : stocks) {
            ObjectNode row = rows.addObject();
            fields(instance, stock).forEachEntry((key, value) -> {
                if (key.equals("length") && shown) {
                    row.put(UnitNames.header(key, units.lengthUnit()), units.shownLength(stock.length()));
                } else {
                    row.set(units.header(key), value);
                }
            });
        }
        return rows;
    }

    private static ObjectNode fields(Instance instance, Stock stock) {
        Paperwork paperwork = instance.paperwork();
        ObjectNode row = InstanceJson.write(stock, Json.object()).put("count", stock.count());
        instance.dayZero()
                .ifPresent(zero -> row.put(
                        "available",
                        zero.atStartOfDay()
                                .plusSeconds(Math.round(stock.available() * 86_400))
                                .toString()
                                .replace("T00:00", "")));
        if (paperwork.unlimited().contains(stock.id())) {
            row.putNull("count");
        }
        if (paperwork.oneSize()) {
            row.remove("length");
        } else {
            Delivery.weight(instance, stock.thickness(), stock.area())
                    .ifPresent(weight -> row.put("weight", Numbers.rounded(weight)));
        }
        return row;
    }

    /** Where nothing is left, each stock has the count 0, so that the table is still one. */
    private static List<Stock> stocks(Instance instance, Plan plan) {
        Map<Integer, List<Cut>> cuts = plan.cuts().stream().collect(Collectors.groupingBy(Cut::stock));
        Set<String> ids = instance.stocks().stream().map(Stock::id).collect(Collectors.toCollection(HashSet::new));
        List<Stock> left = new ArrayList<>();
        for (int k = 0; k < instance.stocks().size(); k++) {
            Stock stock = instance.stock(k);
            List<Cut> own = cuts.getOrDefault(k, List.of());
            left.add(
                    instance.paperwork().unlimited().contains(stock.id())
                            ? stock.withCount(1)
                            : stock.withCount(stock.count() - own.size()));
            counted(own.stream().map(cut -> Yield.rewound(instance, cut)))
                    .forEach((length, count) -> left.add(rest(stock, stock.width(), length, count, ids)));
            counted(own.stream().map(cut -> offcut(instance, cut)))
                    .forEach((width, count) -> left.add(rest(stock, width, stock.length(), count, ids)));
        }
        return left.stream().anyMatch(stock -> stock.count() > 0)
                ? left.stream().filter(stock -> stock.count() > 0).toList()
                : left;
    }

    private static Map<Double, Integer> counted(Stream<Double> sizes) {
        return sizes.filter(size -> size > 0)
                .collect(Collectors.toMap(size -> size, size -> 1, Integer::sum, LinkedHashMap::new));
    }

    /** What is left of a bar behind its last item and that item's kerf; 0 if it is too small to keep. */
    private static double offcut(Instance instance, Cut cut) {
        if (instance.paperwork().minOffcut().isEmpty()) {
            return 0;
        }
        double width = instance.stock(cut.stock()).width();
        double rest = cut.levels().stream()
                .flatMap(level -> Strip.of(instance, level).stream())
                .mapToDouble(strip -> BigDecimal.valueOf(width)
                        .subtract(BigDecimal.valueOf(strip.right()))
                        .subtract(BigDecimal.valueOf(instance.kerf()))
                        .doubleValue())
                .min()
                .orElse(width);
        return rest > Tolerance.at(width)
                        && rest >= instance.paperwork().minOffcut().getAsDouble()
                ? rest
                : 0;
    }

    /** It gets an id that is not yet taken, and its share of the price. */
    private static Stock rest(Stock stock, double width, double length, int count, Set<String> ids) {
        String stem = stock.id().replaceFirst("-rest\\d*$", "") + "-rest";
        String id = stem;
        for (int n = 2; !ids.add(id); n++) {
            id = stem + n;
        }
        return new Stock(
                id,
                width,
                length,
                stock.available(),
                count,
                stock.price().stream()
                        .map(price -> Numbers.tidy(price * width * length / stock.area()))
                        .findFirst(),
                stock.rewind(),
                stock.material(),
                stock.thickness());
    }
}
