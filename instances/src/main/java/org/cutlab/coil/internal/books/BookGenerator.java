package org.cutlab.coil.internal.books;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;

/** Order books by {@link Shape}. {@link Random} has specified results, so a seed gives the same book on every machine. */
public final class BookGenerator implements Generator<Instance> {
    /** The size that stands for the number of orders that a shape comes with. */
    private static final int OWN_SIZE = 0;

    /** With more, a book of many coils could allow more items than an instance file may. */
    private static final int MOST_ORDERS = 1000;

    private static final String EACH = "each";
    private static final List<Shape> SHAPES = List.of(Shape.values());
    private static final Parameter<String> SHAPE = Parameter.choice(
            "shape",
            Stream.concat(Stream.of(EACH), SHAPES.stream().map(Shape::label)).toList(),
            "the kind of order book; each takes them all in turn");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHAPE);
    }

    @Override
    public List<Integer> standardSizes() {
        return List.of(OWN_SIZE);
    }

    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        if (size < OWN_SIZE || size > MOST_ORDERS) {
            throw new InputException("the size must be from 1 to " + MOST_ORDERS + " orders, or " + OWN_SIZE
                    + " for the shape's own, not " + size);
        }
        String label = parameters.get(SHAPE);
        List<Shape> shapes = SHAPES.stream()
                .filter(shape -> label.equals(EACH) || label.equals(shape.label()))
                .toList();
        Shape shape = shapes.get(Math.floorMod(number - 1, shapes.size()));
        return draw(shape, size, (number - 1) / shapes.size() + 1, seed).instance();
    }

    /** The draw goes by the shape's name and not by its place, so a new shape changes no book. */
    static Book draw(Shape shape, int size, int number, long seed) {
        Recipe recipe = shape.recipe();
        int orders = size == OWN_SIZE ? recipe.orders : size;
        Random random = new Random(seed);
        for (int key : new int[] {shape.label().hashCode(), orders, number}) {
            random = new Random(random.nextLong() + key);
        }
        String name = shape.label()
                + (orders == recipe.orders ? "" : "-n" + orders)
                + String.format(Locale.ROOT, "-%02d", number)
                + (seed == 1 ? "" : "-seed" + seed);
        return new Bookkeeper(recipe, new Random(random.nextLong())).book(name, orders);
    }
}
