package org.cutlab.precast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.related.internal.common.Seeds;

/**
 * The classes I to III of Furian and Vössner, section 7, by their 50, 150 and 250 parts. The paper gives no distribution of the parts,
 * so their sizes are chosen to put the continuous bound near its Table 3.
 */
public final class ClassGenerator implements Generator<Instance> {
    /** So many stacks have 15, 10, 8, 7 and 5 parts. */
    private record Kind(String name, List<Integer> stacks, int maxOpen, int window) {}

    private static final List<Integer> HEIGHTS = List.of(15, 10, 8, 7, 5);
    private static final Map<Integer, Kind> KINDS = Map.of(
            50, new Kind("I", List.of(1, 2, 0, 0, 3), 3, 4),
            150, new Kind("II", List.of(3, 5, 3, 3, 2), 4, 8),
            250, new Kind("III", List.of(5, 7, 5, 5, 6), 4, 8));

    private static final Parameter<Double> LEFT =
            Parameter.decimal("leftEdge", 0.2, 0, 1, "the share of parts that must lie at the left edge");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEFT);
    }

    @Override
    public List<Integer> standardSizes() {
        return KINDS.keySet().stream().sorted().toList();
    }

    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        Kind kind = KINDS.get(size);
        if (kind == null) {
            throw new InputException("the size must be 50, 150 or 250, for the classes I, II and III, not " + size);
        }
        Random random = Seeds.series(size, InstanceJson.MOST_PARTS, number, seed);
        List<Integer> heights = new ArrayList<>();
        for (int n = 0; n < HEIGHTS.size(); n++) {
            for (int copy = 0; copy < kind.stacks().get(n); copy++) {
                heights.add(random.nextInt(heights.size() + 1), HEIGHTS.get(n));
            }
        }
        List<Instance.Stack> stacks = new ArrayList<>();
        for (int height : heights) {
            List<Part> parts = new ArrayList<>();
            for (int level = 0; level < height; level++) {
                parts.add(new Part(
                        stacks.size(),
                        level,
                        Seeds.between(random, 3, 16, 1),
                        Seeds.between(random, 2, 9, 1),
                        String.valueOf("AAAABBBCCD".charAt(random.nextInt(10))),
                        random.nextDouble() < parameters.get(LEFT)));
            }
            stacks.add(new Instance.Stack("s" + (stacks.size() + 1), parts));
        }
        return new Instance(
                Seeds.name(kind.name(), number, seed), new Bin(20, 10), kind.maxOpen(), kind.window(), stacks);
    }
}
