package org.cutlab.heuristics.internal.optaplanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.cutlab.core.Budget;

/** A move in the making: working copies of the stocks that it touches, and the orders' totals with its changes. */
final class Draft {
    private static final int TRIES = 60;

    final Tables tables;
    final Random random;
    final double[] total;
    final List<Sheet> sheets = new ArrayList<>();
    private final Layout layout;
    private final Map<StockCopy, Sheet> touched = new LinkedHashMap<>();

    Draft(Layout layout, Random random) {
        this.layout = layout;
        this.tables = layout.tables;
        this.random = random;
        this.total = new double[tables.orders()];
        Arrays.setAll(total, layout.tally::total);
    }

    Budget budget() {
        return layout.budget;
    }

    int copies() {
        return layout.copies.size();
    }

    Sheet sheet(int k) {
        return touched.computeIfAbsent(layout.copies.get(k), copy -> {
            sheets.add(new Sheet(this, k, copy.cutting));
            return sheets.get(sheets.size() - 1);
        });
    }

    boolean isFree(int k) {
        Sheet sheet = touched.get(layout.copies.get(k));
        return sheet == null ? layout.cutting(k).isEmpty() : sheet.bands.isEmpty();
    }

    /** A random stock, not yet touched, whose cutting passes a test; empty if a few tries find none. */
    Optional<Sheet> any(Predicate<Cutting> test) {
        for (int n = 0; n < TRIES; n++) {
            int k = random.nextInt(copies());
            if (test.test(layout.cutting(k)) && !touched.containsKey(layout.copies.get(k))) {
                return Optional.of(sheet(k));
            }
        }
        return Optional.empty();
    }

    Optional<Sheet> anyUsed() {
        return any(cutting -> !cutting.isEmpty());
    }

    /** Another stock of the order's treatment, half of the time one that holds the order. */
    Optional<Sheet> anyNear(int order) {
        int treatment = tables.instance.treatment(order);
        return (random.nextBoolean() ? any(cutting -> cutting.holds(order)) : Optional.<Sheet>empty())
                .or(() -> any(
                        cutting -> !cutting.isEmpty() && tables.instance.treatment(cutting.items[0][0]) == treatment));
    }

    boolean owes(int order) {
        return total[order] < tables.least[order] * (1 - Tables.NOISE);
    }

    /** Whether, after an item of this length, whole items can still bring the order's total into its interval. */
    boolean allows(int order, double length) {
        double after = total[order] + length;
        double owed =
                Math.max(0, Math.ceil((tables.least[order] * (1 - Tables.NOISE) - after) / tables.longest[order]));
        return after + owed * tables.shortest[order] <= tables.most[order] * (1 + Tables.NOISE);
    }

    /** Whether the order is owed an item, or has room for one that pays on this stock. */
    boolean wants(int order, int stock) {
        return owes(order)
                || (tables.lengthCost(order, stock) < 0
                        && total[order] + tables.shortest[order] <= tables.most[order] * (1 + Tables.NOISE));
    }

    <T> T pick(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    Map<StockCopy, Cutting> cuttings() {
        Map<StockCopy, Cutting> cuttings = new LinkedHashMap<>();
        touched.forEach((copy, sheet) -> cuttings.put(copy, sheet.cutting()));
        return cuttings;
    }
}
