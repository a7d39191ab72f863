package org.cutlab.coil.internal.books;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.books.Recipe.Trait;

/** Writes one book backwards: it cuts coils job by job, and enters orders that ask for about what those cuts give. */
final class Bookkeeper {
    private static final double EDGE_TRIM = 5;

    /** Each divides a whole number of metres into whole millimetres. */
    private static final double[] LEVELS_PER_COIL = {1, 2, 4, 5};

    private static final double[] SHEET_LENGTHS = {2000, 2500, 3000, 4000, 6000};

    /** The ends of an order's length interval, as multiples of its job's length. */
    private static final double[] SHORTEST = {0.5, 0.8, 0.9};

    private static final double[] LONGEST = {1, 1.1, 1.5, 2};

    /** From the arrival of an order's coil to its due date. */
    private static final Range LEAD_DAYS = new Range(0, 20);

    /** Where coils have prices in money, the cheapest plan is wanted. */
    private static final Weights WITHOUT_REWARD =
            new Weights(Weights.DEFAULT.stock(), 0, Weights.DEFAULT.inventory(), Weights.DEFAULT.tardiness());

    private final Recipe recipe;
    private final Random random;
    private final Store store;
    private final Map<Integer, Order> orders = new HashMap<>();
    private final List<Cut> cuts = new ArrayList<>();

    Bookkeeper(Recipe recipe, Random random) {
        this.recipe = recipe;
        this.random = random;
        this.store = new Store(recipe, random);
    }

    /** The jobs get their orders' numbers at random, so that neither the list nor the ids give the plan away. */
    Book book(String name, int size) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, random);
        while (orders.size() < size) {
            addJob(numbers.subList(orders.size(), Math.min(size, orders.size() + recipe.together.draw(random))));
        }
        Instance instance = new Instance(
                name,
                orders.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList(),
                store.withSpares(),
                recipe.maxPartitions,
                recipe.has(Trait.MARKET_PRICES) ? WITHOUT_REWARD : Weights.DEFAULT);
        return new Book(instance.withLosses(recipe.kerf, EDGE_TRIM), new Plan(cuts));
    }

    private void addJob(List<Integer> numbers) {
        String treatment = recipe.treatments > 1 ? "t" + (1 + random.nextInt(recipe.treatments)) : "";
        String material = recipe.materials > 0 ? "M" + (1 + random.nextInt(recipe.materials)) : "";
        int coils = recipe.coils.draw(random);
        int stock = store.take(coils, material);
        Stock coil = store.stock(stock);
        double length = recipe.has(Trait.SHORT_LEVELS) ? among(SHEET_LENGTHS) : coil.length() / among(LEVELS_PER_COIL);
        int levels = (int) (coil.length() / length);
        List<Knives.Strips> setting = new Knives(recipe, random).setting(numbers.size(), coil.width() - 2 * EDGE_TRIM);
        Map<Integer, Integer> items = new HashMap<>();
        for (Knives.Strips strips : setting) {
            int number = numbers.get(items.size());
            items.put(number, strips.count());
            orders.put(number, order(number, strips.width(), length, strips.count() * levels * coils, coil, treatment));
        }
        cuts.addAll(Collections.nCopies(coils, new Cut(stock, Collections.nCopies(levels, new Level(length, items)))));
    }

    /** An order that so many items of this size from this coil meet. */
    private Order order(int number, double width, double length, int items, Stock coil, String treatment) {
        boolean fixed = recipe.has(Trait.FIXED_LENGTHS);
        double area = width * length * items;
        double leeway = Math.rint(area * recipe.tolerance);
        return new Order(
                        "o" + (number + 1),
                        width,
                        fixed ? length : Math.rint(length * among(SHORTEST)),
                        fixed ? length : Math.rint(length * among(LONGEST)),
                        area - leeway,
                        area + leeway,
                        recipe.has(Trait.DUE_DATES)
                                ? OptionalDouble.of(coil.available() + LEAD_DAYS.draw(random))
                                : OptionalDouble.empty(),
                        treatment)
                .withMaterial(random.nextDouble() < recipe.withoutMaterial ? "" : coil.material());
    }

    private double among(double[] values) {
        return values[random.nextInt(values.length)];
    }
}
