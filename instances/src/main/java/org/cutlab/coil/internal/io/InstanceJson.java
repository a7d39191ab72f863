package org.cutlab.coil.internal.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Measure;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.Paperwork;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.UnitNames;

/** The instance file. */
public final class InstanceJson {
    private static final int FORMAT = 1;

    private InstanceJson() {}

    /**
     * Reads the content of an instance file.
     *
     * @param source names the file in messages
     */
    public static Instance read(JsonNode json, String source, String defaultName) {
        Faults faults = new Faults();
        return read(new Fields(json, source, faults), faults, source, defaultName, ReadOptions.defaults());
    }

    static Instance read(Fields root, Faults faults, String source, String defaultName, ReadOptions options) {
        root.requireFormat(FORMAT);
        root.allowing(
                "format",
                "problem",
                "name",
                "maxPartitions",
                "weights",
                "orders",
                "stocks",
                "kerf",
                "edgeTrim",
                "density",
                "thickness",
                "tolerance",
                "minOffcut",
                UnitNames.KEY);
        if (!root.text("problem", "coil").equals("coil")) {
            throw new InputException(source + ": holds a " + root.text("problem") + " instance, not a coil instance");
        }
        String name = root.text("name", defaultName);
        int maxPartitions = root.whole("maxPartitions", Instance.UNLIMITED);
        if (maxPartitions < 1) {
            root.fault("maxPartitions must be at least 1, not " + maxPartitions);
        }
        Optional<Weights> weights = root.object("weights").build(InstanceJson::weights);
        OrderBook book = new OrderBook(root);
        double kerf = notNegative(root, "kerf");
        double edgeTrim = notNegative(root, "edgeTrim");
        OptionalDouble density = root.optional("density");
        if (density.orElse(1) <= 0) {
            root.fault("density must be positive, not " + Numbers.plain(density.orElse(0)));
        }
        Paperwork paperwork = new Paperwork(UnitNames.read(root), minOffcut(root, book));
        faults.throwIfAny();

        book.warn(source, options);
        return InstanceLimits.within(source, () -> {
            Instance instance = new Instance(name, book.orders(), book.stocks(), maxPartitions, weights.orElseThrow())
                    .withLosses(kerf, edgeTrim)
                    .withPaperwork(paperwork);
            return density.isPresent() ? instance.withDensity(density.getAsDouble()) : instance;
        });
    }

    private static OptionalDouble minOffcut(Fields root, OrderBook book) {
        if (!root.has("minOffcut")) {
            return OptionalDouble.empty();
        }
        if (book.stocks().stream().anyMatch(stock -> stock.length() != 1)
                || book.orders().stream().anyMatch(order -> order.minLength() != 1 || order.maxLength() != 1)) {
            root.fault("minOffcut is for bars and rolls, which have one size only or the length 1");
        }
        return OptionalDouble.of(notNegative(root, "minOffcut"));
    }

    private static double notNegative(Fields root, String key) {
        double value = root.number(key, 0);
        if (value < 0) {
            root.fault(key + " must be at least 0, not " + Numbers.plain(value));
        }
        return value;
    }

    private static Weights weights(Fields fields) {
        fields.allowing("stock", "fulfilled", "inventory", "tardiness");
        return new Weights(
                fields.number("stock", Weights.DEFAULT.stock()),
                fields.number("fulfilled", Weights.DEFAULT.fulfilled()),
                fields.number("inventory", Weights.DEFAULT.inventory()),
                fields.number("tardiness", Weights.DEFAULT.tardiness()));
    }

    public static ObjectNode write(Instance instance) {
        ObjectNode json = Json.object().put("format", FORMAT).put("name", instance.name());
        if (instance.maxPartitions() != Instance.UNLIMITED) {
            json.put("maxPartitions", instance.maxPartitions());
        }
        if (instance.kerf() > 0) {
            json.put("kerf", instance.kerf());
        }
        if (instance.edgeTrim() > 0) {
            json.put("edgeTrim", instance.edgeTrim());
        }
        instance.density().ifPresent(density -> json.put("density", density));
        instance.paperwork().minOffcut().ifPresent(size -> json.put("minOffcut", size));
        instance.paperwork().units().writeTo(json);
        Weights weights = instance.weights();
        json.putObject("weights")
                .put("stock", weights.stock())
                .put("fulfilled", weights.fulfilled())
                .put("inventory", weights.inventory())
                .put("tardiness", weights.tardiness());
        ArrayNode orders = json.putArray("orders");
        instance.orders().forEach(order -> write(order, orders.addObject()));
        ArrayNode stocks = json.putArray("stocks");
        instance.stocks().forEach(stock -> write(stock, stocks.addObject()));
        return json;
    }

    private static void write(Order order, ObjectNode json) {
        json.put("id", order.id())
                .put("width", order.width())
                .put("minLength", order.minLength())
                .put("maxLength", order.maxLength())
                .put("minArea", order.minArea())
                .put("maxArea", order.maxArea());
        order.due().ifPresent(due -> json.put("due", due));
        if (!order.treatment().isEmpty()) {
            json.put("treatment", order.treatment());
        }
        writeMaterial(order.material(), order.thickness(), json);
        if (order.measure() != Measure.AREA) {
            json.put("reportAs", order.measure().label());
        }
    }

    private static void writeMaterial(String material, OptionalDouble thickness, ObjectNode json) {
        if (!material.isEmpty()) {
            json.put("material", material);
        }
        thickness.ifPresent(size -> json.put("thickness", size));
    }

    public static ObjectNode write(Stock stock, ObjectNode json) {
        json.put("id", stock.id())
                .put("width", stock.width())
                .put("length", stock.length())
                .put("available", stock.available());
        if (stock.count() != 1) {
            json.put("count", stock.count());
        }
        stock.price().ifPresent(price -> json.put("price", price));
        if (stock.rewind()) {
            json.put("rewind", true);
        }
        writeMaterial(stock.material(), stock.thickness(), json);
        return json;
    }
}
