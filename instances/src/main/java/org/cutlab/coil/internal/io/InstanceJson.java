package org.cutlab.coil.internal.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;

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
        return read(new Fields(json, source, faults), faults, source, defaultName);
    }

    static Instance read(Fields root, Faults faults, String source, String defaultName) {
        root.requireFormat(FORMAT);
        root.allowing("format", "problem", "name", "maxPartitions", "weights", "orders", "stocks");
        if (!root.text("problem", "coil").equals("coil")) {
            throw new InputException(source + ": holds a " + root.text("problem") + " instance, not a coil instance");
        }
        String name = root.text("name", defaultName);
        int maxPartitions = root.whole("maxPartitions", Instance.UNLIMITED);
        if (maxPartitions < 1) {
            root.fault("maxPartitions must be at least 1, not " + maxPartitions);
        }
        Optional<Weights> weights = root.object("weights").build(InstanceJson::weights);
        List<Order> orders = entries(root.objects("orders"), InstanceJson::order);
        List<Stock> stocks = entries(root.objects("stocks"), InstanceJson::stock);
        faults.throwIfAny();
        return InstanceLimits.within(
                source, () -> new Instance(name, orders, stocks, maxPartitions, weights.orElseThrow()));
    }

    private static <T> List<T> entries(List<Fields> entries, Function<Fields, T> reader) {
        List<T> values =
                entries.stream().flatMap(entry -> entry.build(reader).stream()).toList();
        Fields.requireDistinct(entries, "id");
        return values;
    }

    private static Weights weights(Fields fields) {
        fields.allowing("stock", "fulfilled", "inventory", "tardiness");
        return new Weights(
                fields.number("stock", Weights.DEFAULT.stock()),
                fields.number("fulfilled", Weights.DEFAULT.fulfilled()),
                fields.number("inventory", Weights.DEFAULT.inventory()),
                fields.number("tardiness", Weights.DEFAULT.tardiness()));
    }

    private static Order order(Fields fields) {
        fields.allowing("id", "width", "minLength", "maxLength", "minArea", "maxArea", "due", "treatment");
        return new Order(
                fields.text("id"),
                fields.number("width"),
                fields.number("minLength"),
                fields.number("maxLength"),
                fields.number("minArea"),
                fields.number("maxArea"),
                fields.has("due") ? OptionalDouble.of(fields.number("due")) : OptionalDouble.empty(),
                fields.text("treatment", ""));
    }

    private static Stock stock(Fields fields) {
        fields.allowing("id", "width", "length", "available", "count");
        return new Stock(
                fields.text("id"),
                fields.number("width"),
                fields.number("length"),
                fields.number("available", 0),
                fields.whole("count", 1));
    }

    public static ObjectNode write(Instance instance) {
        ObjectNode json = Json.object().put("format", FORMAT).put("name", instance.name());
        if (instance.maxPartitions() != Instance.UNLIMITED) {
            json.put("maxPartitions", instance.maxPartitions());
        }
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
    }

    private static void write(Stock stock, ObjectNode json) {
        json.put("id", stock.id())
                .put("width", stock.width())
                .put("length", stock.length())
                .put("available", stock.available());
        if (stock.count() != 1) {
            json.put("count", stock.count());
        }
    }
}
