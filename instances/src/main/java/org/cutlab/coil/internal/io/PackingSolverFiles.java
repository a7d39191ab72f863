package org.cutlab.coil.internal.io;

import static org.cutlab.core.internal.table.Column.number;
import static org.cutlab.core.internal.table.Column.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.internal.Faults;
import org.cutlab.core.internal.Fields;
import org.cutlab.core.internal.Limits;
import org.cutlab.core.internal.Numbers;
import org.cutlab.core.internal.table.Column;
import org.cutlab.core.internal.table.Tables;

/** PackingSolver's {@code X_items.csv} and {@code X_bins.csv}: fixed sizes and exact demands. */
final class PackingSolverFiles {
    private static final String ITEMS = "_items.csv";

    private PackingSolverFiles() {}

    static boolean recognises(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ITEMS);
    }

    static Instance read(Path itemsFile, ReadOptions options) {
        String fileName = String.valueOf(itemsFile.getFileName());
        String name = fileName.substring(0, fileName.length() - ITEMS.length());
        Path binsFile = itemsFile.resolveSibling(name + "_bins" + fileName.substring(fileName.lastIndexOf('.')));
        Faults faults = new Faults();
        List<Fields> items = rows(itemsFile, text("PROFIT"), faults, options);
        List<Fields> bins = rows(binsFile, number("COST"), faults, options);
        Fields.requireDistinct(items, "ID");
        Fields.requireDistinct(bins, "ID");
        List<Order> orders = new ArrayList<>();
        for (Fields item : items) {
            item.build(row -> Order.fixed(
                            row.text("ID", String.valueOf(orders.size())),
                            positive(row, "WIDTH"),
                            positive(row, "HEIGHT"),
                            copies(row, 1)))
                    .ifPresent(orders::add);
        }
        // As many copies as there are items is as good as no limit.
        int unlimited = (int) Math.min(
                Limits.ITEMS, orders.stream().mapToLong(Order::maxItems).sum());
        List<Stock> stocks = new ArrayList<>();
        List<Double> prices = new ArrayList<>();
        for (Fields bin : bins) {
            bin.build(row -> new Stock(
                            row.text("ID", String.valueOf(stocks.size())),
                            positive(row, "WIDTH"),
                            positive(row, "HEIGHT"),
                            0,
                            copies(row, unlimited)))
                    .ifPresent(stock -> {
                        stocks.add(stock);
                        prices.add(bin.number("COST", stock.area()) / stock.area());
                    });
        }
        faults.throwIfAny();
        if (prices.stream().anyMatch(price -> Math.abs(price - prices.get(0)) > 1e-6 * Math.abs(prices.get(0)))) {
            options.warn(binsFile + ": COST is not proportional to the area and is ignored");
        }
        return InstanceLimits.within(
                itemsFile.toString(), () -> new Instance(name, orders, stocks, Instance.UNLIMITED, Weights.DEFAULT));
    }

    private static List<Fields> rows(Path file, Column price, Faults faults, ReadOptions options) {
        List<Column> columns = List.of(
                text("ID").optional(),
                number("WIDTH"),
                number("HEIGHT"),
                number("COPIES").optional(),
                price.optional());
        return Tables.readFile(file, columns, faults, options);
    }

    private static double positive(Fields row, String column) {
        double value = row.number(column);
        if (value <= 0) {
            row.fault(column + " must be positive, not " + Numbers.plain(value));
        }
        return value > 0 ? value : Double.NaN;
    }

    private static int copies(Fields row, int fallback) {
        int copies = row.whole("COPIES", fallback);
        if (copies < 0) {
            row.fault("COPIES must be at least 0, not " + copies);
        }
        return Math.max(0, copies);
    }
}
