package org.cutlab.woodboard.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.core.Budget;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Placement;
import org.cutlab.woodboard.Plan;
import org.cutlab.woodboard.Saw;
import org.cutlab.woodboard.Units;
import org.cutlab.woodboard.Woodboard;

class PatternBoundTest {
    private static final Woodboard WOODBOARD = new Woodboard();

    /** The dearest pattern that the checker accepts, over every way to put the parts on whole coordinates. */
    private static double dearest(Instance instance, double[] prices, List<Placement> placed, int from) {
        if (!WOODBOARD.checkPartial(instance, new Plan(List.of(new Pattern(0, 1, placed)))).stream()
                .allMatch(fault -> fault.contains("cannot be cut"))) {
            return 0;
        }
        boolean valid = WOODBOARD
                .checkPartial(instance, new Plan(List.of(new Pattern(0, 1, placed))))
                .isEmpty();
        double best =
                valid ? placed.stream().mapToDouble(at -> prices[at.part()]).sum() : 0;
        for (int cell = from; cell < 12; cell++) {
            for (int way = 0; way < 2 * prices.length; way++) {
                Placement next =
                        new Placement(way / 2, Units.of(cell % 4), Units.of(Math.floorDiv(cell, 4)), way % 2 == 1);
                best = Math.max(
                        best,
                        dearest(
                                instance,
                                prices,
                                Stream.concat(placed.stream(), Stream.of(next)).toList(),
                                cell + 1));
            }
        }
        return best;
    }

    @Property(tries = 25, seed = "1")
    void noPatternIsDearer(@ForAll long seed) {
        Random random = new Random(seed);
        Saw saw = new Saw(
                0,
                0,
                2 + random.nextInt(2),
                List.of(random.nextBoolean() ? Direction.HORIZONTAL : Direction.VERTICAL),
                random.nextBoolean(),
                Instance.UNLIMITED);
        List<Part> parts = IntStream.range(0, 3)
                .mapToObj(i -> new Part(
                        "p" + i,
                        Units.of(2.0 + random.nextInt(2)),
                        Units.of(1.0 + random.nextInt(2)),
                        1 + random.nextInt(2),
                        random.nextBoolean(),
                        0))
                .toList();
        Instance instance = new Instance("tiny", saw, parts, List.of(new Board("b", Units.of(4), Units.of(3), 1)));
        double[] prices = random.doubles(3).toArray();
        assertThat(PatternBound.of(instance, instance.board(0), prices, Budget.ofSeconds(60)) + 1e-9)
                .isGreaterThanOrEqualTo(dearest(instance, prices, List.of(), 0));
    }
}
