package org.cutlab.woodboard.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.io.internal.Limits;
import org.cutlab.related.internal.common.Seeds;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Saw;
import org.cutlab.woodboard.Units;

/** Furniture parts in millimetres. The paper's instances are not public, so only their scale is taken from it. */
public final class FurnitureGenerator implements Generator<Instance> {
    private static final Parameter<Double> KERF = Parameter.decimal("kerf", 3.2, 0, 20, "the blade's width");
    private static final Parameter<Double> TRIM =
            Parameter.decimal("trim", 10, 0, 50, "what comes off each side of a board");
    private static final Parameter<Integer> STAGES = Parameter.integer("stages", 3, 2, 3, "the cutting stages");
    private static final Parameter<Boolean> PRECUT = Parameter.flag("precut", true, "allow precuts");
    private static final Parameter<Integer> STACKS =
            Parameter.integer("maxOpenStacks", 0, 0, 1000, "the limit on open stacks; 0 for none");
    private static final List<Integer> DEPTHS = List.of(100, 150, 296, 320, 396, 446, 560, 596);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KERF, TRIM, STAGES, PRECUT, STACKS);
    }

    @Override
    public List<Integer> standardSizes() {
        return List.of(50, 250, 1000);
    }

    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        Random random = Seeds.series(size, Limits.ROWS, number, seed);
        List<Part> parts = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            int length = Seeds.between(random, 250, random.nextInt(5) == 0 ? 2300 : 1200, 1);
            int height = random.nextBoolean()
                    ? DEPTHS.get(random.nextInt(DEPTHS.size()))
                    : Seeds.between(random, 80, 900, 1);
            int demand = Seeds.geometric(random, random.nextInt(10) == 0 ? 20 : 3);
            parts.add(new Part("p" + i, Units.of(length), Units.of(height), demand, random.nextBoolean(), demand / 20));
        }
        int stacks = parameters.get(STACKS);
        return new Instance(
                Seeds.name(String.format(Locale.ROOT, "w%04d", size), number, seed),
                new Saw(
                        Units.of(parameters.get(KERF)),
                        Units.of(parameters.get(TRIM)),
                        parameters.get(STAGES),
                        List.of(Direction.values()),
                        parameters.get(PRECUT),
                        stacks == 0 ? Instance.UNLIMITED : stacks),
                parts,
                List.of(
                        new Board("full", Units.of(2800), Units.of(2070), Instance.UNLIMITED),
                        new Board("long", Units.of(3660), Units.of(1830), 1 + size / 10),
                        new Board("small", Units.of(2440), Units.of(1220), 1 + size / 10)));
    }
}
