package org.cutlab.coil.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.PackingSolverTables;

/** PackingSolver's {@code X_items.csv} and {@code X_bins.csv}: fixed sizes and exact demands. */
final class PackingSolverFiles {
    private PackingSolverFiles() {}

    static Instance read(Path itemsFile, ReadOptions options) {
        Faults faults = new Faults();
        PackingSolverTables tables = PackingSolverTables.read(itemsFile, faults, options);
        List<Order> orders = new ArrayList<>();
        for (Fields item : tables.items()) {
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

        for (Fields bin : tables.bins()) {
            bin.build(row -> new Stock(
                            row.text("ID", String.valueOf(stocks.size())),
                            positive(row, "WIDTH"),
                            positive(row, "HEIGHT"),
                            0,
                            copies(row, unlimited)))
                    .ifPresent(stocks::add);
        }
        faults.throwIfAny();
        tables.warnOfCosts(options);
        return InstanceLimits.within(
                itemsFile.toString(),
                () -> new Instance(tables.name(), orders, stocks, Instance.UNLIMITED, Weights.DEFAULT));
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
