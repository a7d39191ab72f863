package org.cutlab.coil.internal.books;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.books.Recipe.Trait;

/** The coils of a book. Jobs draw theirs one after another, and equal coils are copies of one stock. */
final class Store {
    private record Kind(int width, int length, int day, String material, boolean offcut) {}

    private static final int METRE = 1000;
    private static final List<Integer> STANDARD_WIDTHS = List.of(1000, 1250, 1500);
    private static final List<Integer> STANDARD_METRES = List.of(1000, 1500, 2000);
    private static final Range ANY_WIDTH = new Range(800, 1600);
    private static final Range ANY_METRES = new Range(600, 2400);
    private static final Range OFFCUT_WIDTH = new Range(300, 700);
    private static final Range OFFCUT_METRES = new Range(100, 500);

    /** Half of the coils are there from the start. */
    private static final List<Integer> ARRIVAL_DAYS = List.of(0, 0, 0, 3, 7, 10);

    /** About what thin steel sheet costs. */
    private static final Range CENTS_PER_SQUARE_METRE = new Range(500, 700);

    private final Recipe recipe;
    private final Random random;
    private final Map<Kind, Integer> numbers = new HashMap<>();

    /** Their counts are the copies that jobs have taken. */
    private final List<Stock> stocks = new ArrayList<>();

    Store(Recipe recipe, Random random) {
        this.recipe = recipe;
        this.random = random;
    }

    /** Draws a kind of coil, takes so many of it, and returns the number of its stock. */
    int take(int copies, String material) {
        int number = numbers.computeIfAbsent(kind(material), this::add);
        stocks.set(number, stock(number).withCount(stock(number).count() + copies));
        return number;
    }

    Stock stock(int number) {
        return stocks.get(number);
    }

    /** With the spare coils. Counts are rounded at random, so that single coils get their share too. No two offcuts are alike. */
    List<Stock> withSpares() {
        List<Stock> all = new ArrayList<>();
        for (Stock stock : stocks) {
            boolean offcut = stock.price().orElse(1) == 0;
            all.add(offcut ? stock : stock.withCount((int) (stock.count() * recipe.supply + random.nextDouble())));
        }
        return all;
    }

    private Kind kind(String material) {
        if (random.nextDouble() < recipe.offcuts) {
            return new Kind(OFFCUT_WIDTH.draw(random), METRE * OFFCUT_METRES.draw(random), 0, material, true);
        }
        return new Kind(
                recipe.has(Trait.ODD_WIDTHS) ? ANY_WIDTH.draw(random) : among(STANDARD_WIDTHS),
                METRE * (recipe.has(Trait.ODD_LENGTHS) ? ANY_METRES.draw(random) : among(STANDARD_METRES)),
                recipe.has(Trait.DUE_DATES) ? among(ARRIVAL_DAYS) : 0,
                material,
                false);
    }

    private int add(Kind kind) {
        Stock stock = new Stock("c" + (stocks.size() + 1), kind.width(), kind.length(), kind.day(), 0)
                .withMaterial(kind.material())
                .withRewind(random.nextDouble() < recipe.rewound);
        stocks.add(kind.offcut() ? stock.withPrice(0) : priced(stock));
        return stocks.size() - 1;
    }

    private Stock priced(Stock stock) {
        if (recipe.has(Trait.MARKET_PRICES)) {
            double cents = stock.area() / METRE / METRE * CENTS_PER_SQUARE_METRE.draw(random);
            return stock.withPrice(Math.rint(cents) / 100);
        }
        return recipe.has(Trait.PRICE_OF_ONE) ? stock.withPrice(1) : stock;
    }

    private int among(List<Integer> values) {
        return values.get(random.nextInt(values.size()));
    }
}
