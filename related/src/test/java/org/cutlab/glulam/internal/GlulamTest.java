package org.cutlab.glulam.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.core.Verdict;
import org.cutlab.glulam.Glulam;
import org.cutlab.glulam.Instance;
import org.cutlab.glulam.Layer;
import org.cutlab.glulam.Order;
import org.cutlab.glulam.Plan;
import org.cutlab.glulam.Press;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.related.internal.Solving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlulamTest {
    private static final Glulam GLULAM = new Glulam();
    private static final String PRESS =
            "'press': {'minLength': 6000, 'maxLength': 24000, 'minHeight': 400, 'maxHeight': 1200}";

    @Test
    void theFirstFigureOfThePaperNeeds1760000() {
        Instance instance = Solving.read(
                GLULAM,
                "{" + PRESS
                        + ", 'orders': [{'id': 'a', 'customer': 'c', 'height': 80, 'pieces': [3000, 3000, 4000, 4000, 6000, 6000]}, {'id': 'b', 'customer': 'c', 'height': 160, 'pieces': [6000, 7000, 8000]}]}");
        Verdict verdict = Solving.check(
                GLULAM,
                instance,
                "{'steps': [[{'order': 'a', 'pieces': [6000, 4000]}, {'order': 'a', 'pieces': [6000, 4000]}, {'order': 'a', 'pieces': [3000, 3000]}, {'order': 'b', 'pieces': [6000]}, {'order': 'b', 'pieces': [7000]}, {'order': 'b', 'pieces': [8000]}]], 'heightChanges': 0}");
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.objective()).isEqualTo(1_760_000);
    }

    @Test
    void theCheckerNamesEachRule() {
        Instance instance = Solving.read(
                GLULAM,
                "{" + PRESS
                        + ", 'orders': [{'id': 'a', 'customer': 'c', 'height': 700, 'pieces': [13000, 13000, 5000]}, {'id': 'b', 'customer': 'd', 'height': 600, 'pieces': [1000]}]}");
        assertThat(Solving.check(
                                GLULAM,
                                instance,
                                "{'steps': [[{'order': 'a', 'pieces': [13000, 13000]}, {'order': 'b', 'pieces': [1000]}], [{'order': 'a', 'pieces': [4000]}]], 'heightChanges': 0}")
                        .faults())
                .containsExactly(
                        "step 1 is 26000 long, and the press takes 24000",
                        "step 1 is 1300 high, and the press takes 1200",
                        "order a gets 1 too many of length 4000",
                        "order a gets 1 too few of length 5000",
                        "order a is interrupted by order b",
                        "customer c is interrupted by customer d",
                        "the stated heightChanges 0 differs from the plan's, 1");
    }

    @Test
    void whatThePressCannotTakeIsRefusedByName() {
        assertThatThrownBy(
                        () -> Solving.read(
                                GLULAM,
                                "{" + PRESS
                                        + ", 'orders': [{'id': 'long', 'customer': 'c', 'height': 80, 'pieces': [24001]}, {'id': 'high', 'customer': 'c', 'height': 1240, 'pieces': [3000]}]}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("order long has a piece of length 24001", "order high is 1240 high");
    }

    @Test
    void aTableHasARowForEachLength(@TempDir Path folder) {
        TextFiles.write(
                folder.resolve("settings.csv"),
                "name,value\nproblem,glulam\nname,w\nmin length,6000\nmaxLength,24000\npress.minHeight,400\nMax height (mm),1200\n");
        TextFiles.write(
                folder.resolve("orders.csv"),
                "Order;Customer;Height;Length;Qty\no1;c;160;6000;2\no2;d;80;500;\no1;c;160;7000;1\n");
        assertThat(GLULAM.read(folder, ReadOptions.defaults()))
                .isEqualTo(
                        Solving.read(
                                GLULAM,
                                "{'name': 'w', 'units': {'size': 'mm'}, " + PRESS
                                        + ", 'orders': [{'id': 'o1', 'customer': 'c', 'height': 160, 'pieces': [6000, 6000, 7000]}, {'id': 'o2', 'customer': 'd', 'height': 80, 'pieces': [500]}]}"));
        TextFiles.write(folder.resolve("orders.csv"), "id,customer,height,length\no1,c,160,6000\no1,c,120,7000\n");
        assertThatThrownBy(() -> GLULAM.read(folder, ReadOptions.defaults()))
                .hasMessageContaining("row 3 (o1): order o1 has another height");
    }

    /** Many of these presses break Assumption 1. */
    private static Instance random(Random random, int orders, int mostPieces) {
        Press press = new Press(random.nextInt(13), 12, random.nextInt(9), 8);
        return new Instance(
                "random",
                press,
                IntStream.range(0, orders)
                        .mapToObj(o -> new Order(
                                "o" + o,
                                "c" + random.nextInt(orders),
                                1 + random.nextInt(5),
                                random.ints(1L + random.nextInt(mostPieces), 1, 13)
                                        .boxed()
                                        .toList()))
                        .toList());
    }

    @Property(tries = 60, seed = "1")
    void anyPressGetsAValidPlanAndCombiningNeverHurts(@ForAll long seed) {
        Instance instance = random(new Random(seed), 12, 9);
        assertThat(Solving.solve(GLULAM, instance, "hierarchical:customers=4")
                        .objective()
                        .orElseThrow())
                .isLessThanOrEqualTo(Solving.solve(GLULAM, instance, "hierarchical:pairSteps=0,tripleSteps=0")
                        .objective()
                        .orElseThrow());
    }

    @Test
    void threeSmallOrdersShareOneStep() {
        Instance instance = new Instance(
                "three",
                new Press(4, 10, 6, 12),
                IntStream.range(0, 3)
                        .mapToObj(o -> new Order("o" + o, "c" + o, 2, List.of(8)))
                        .toList());
        assertThat(Solving.solve(GLULAM, instance, "hierarchical").objective()).contains(0.0);
        assertThat(Solving.solve(GLULAM, instance, "hierarchical:tripleSteps=0").objective())
                .contains(8.0 * 2 + 8 * 4);
        assertThat(Solving.solve(GLULAM, instance, "hierarchical:customers=1").objective())
                .contains(3 * 8.0 * 4);
    }

    @Property(tries = 25, seed = "2")
    void theModelFindsTheOptimumAndTheHeuristicNeverBeatsIt(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = random.nextBoolean() ? random(random, 2, 2) : random(random, 4, 1);
        List<Layer> pieces = IntStream.range(0, instance.orders().size())
                .boxed()
                .flatMap(o -> instance.order(o).pieces().stream().map(piece -> new Layer(o, List.of(piece))))
                .toList();
        Verdict best = everyPlan(pieces, List.of())
                .map(steps -> GLULAM.check(instance, new Plan(steps)))
                .filter(Verdict::valid)
                .min(Comparator.comparingDouble(Verdict::objective)
                        .thenComparing(verdict -> verdict.parts().get("heightChanges")))
                .orElseThrow();
        Result<Plan> exact = Solving.solve(GLULAM, instance, "glulam-cp");
        assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
        assertThat(exact.objective()).contains(best.objective());
        assertThat(exact.verdict().orElseThrow().parts())
                .containsEntry("heightChanges", best.parts().get("heightChanges"));
        assertThat(Solving.solve(GLULAM, instance, "hierarchical").objective().orElseThrow())
                .isGreaterThanOrEqualTo(best.objective());
        Result<Plan> chained = Solving.solve(GLULAM, instance, "glulam-dp:start=none");
        assertThat(chained.objective()).contains(best.objective());
        assertThat(chained.status()).isEqualTo(Status.OPTIMAL);
    }

    /** With so few subsets most orders are too large for the bound, and are peeled for the plan. */
    @Property(tries = 60, seed = "3")
    void theRelaxedBoundHoldsAndPeeledOrdersKeepEveryRule(@ForAll long seed) {
        Instance instance = random(new Random(seed), 5, 6);
        Result<Plan> exact = Solving.solve(GLULAM, instance, "glulam-dp:start=none");
        Result<Plan> relaxed = Solving.solve(GLULAM, instance, "glulam-dp:start=none,subsets=8");
        assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
        assertThat(exact.objective().orElseThrow())
                .isLessThanOrEqualTo(Solving.solve(GLULAM, instance, "hierarchical")
                        .objective()
                        .orElseThrow())
                .isBetween(relaxed.bound().orElseThrow(), relaxed.objective().orElseThrow());
    }

    /** Ten customers have one piece each, 1 short of the least length and half as high as the least height. They share steps in pairs. */
    @Test
    void customersShareStepsAndTheBoundSeesTheLengthThatTheyLack() {
        Instance instance = new Instance(
                "pairs",
                new Press(6, 12, 4, 5),
                IntStream.range(0, 10)
                        .mapToObj(o -> new Order("o" + o, "c" + o, 2, List.of(5)))
                        .toList());
        Result<Plan> result = Solving.solve(GLULAM, instance, "glulam-dp:start=none");
        assertThat(result.objective()).contains(10 * 2.0);
        assertThat(result.bound()).contains(10 * 2.0);
    }

    /** Any piece comes next: in a new step, in a new layer, or in the last layer. */
    private static Stream<List<List<Layer>>> everyPlan(List<Layer> left, List<List<Layer>> steps) {
        if (left.isEmpty()) {
            return Stream.of(steps);
        }
        return IntStream.range(0, left.size()).boxed().flatMap(n -> {
            List<Layer> rest = new ArrayList<>(left);
            Layer piece = rest.remove((int) n);
            List<List<List<Layer>>> ways = new ArrayList<>(List.of(with(steps, steps.size(), List.of(piece))));
            if (!steps.isEmpty()) {
                List<Layer> step = steps.get(steps.size() - 1);
                Layer top = step.get(step.size() - 1);
                ways.add(with(steps, steps.size() - 1, with(step, step.size(), piece)));
                if (top.order() == piece.order()) {
                    ways.add(with(
                            steps,
                            steps.size() - 1,
                            with(
                                    step,
                                    step.size() - 1,
                                    new Layer(
                                            top.order(),
                                            with(
                                                    top.pieces(),
                                                    top.pieces().size(),
                                                    piece.pieces().get(0))))));
                }
            }
            return ways.stream().flatMap(way -> everyPlan(rest, way));
        });
    }

    private static <T> List<T> with(List<T> list, int kept, T last) {
        return Stream.concat(list.stream().limit(kept), Stream.of(last)).toList();
    }
}
