package org.cutlab.glulam.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.core.Budget;
import org.cutlab.core.Verdict;
import org.cutlab.glulam.Glulam;
import org.cutlab.glulam.Instance;
import org.cutlab.glulam.Layer;
import org.cutlab.glulam.Order;
import org.cutlab.glulam.Plan;
import org.cutlab.glulam.Press;
import org.junit.jupiter.api.Test;

class StepsTest {
    private static Budget minute() {
        return Budget.ofSeconds(60);
    }

    /** 8 − 7 = 1, 6 − 5 = 1, 4 − 1 = 3, 3 − 1 = 2, though 15 and 15 are possible. */
    @Test
    void theLargestDifferenceMethodEndsTwoApart() {
        assertThat(LargestDifference.layers(0, List.of(4, 5, 6, 7, 8), 2))
                .extracting(Layer::length)
                .containsExactly(14L, 16L);
        assertThat(LargestDifference.layers(0, List.of(4, 5, 6, 7, 8), 3))
                .extracting(Layer::length)
                .containsExactly(8L, 11L, 11L);
    }

    @Test
    void layerCountsPreferOneValueToTwoAndTwoToFilling() {
        Press press = new Press(1, 2, 400, 600);
        assertThat(LayerCounts.of(15, 100, press)).containsExactly(5, 5, 5);
        assertThat(LayerCounts.of(13, 100, press)).containsExactly(5, 4, 4);
        assertThat(LayerCounts.of(7, 100, press)).containsExactly(3, 4);
        assertThat(LayerCounts.of(2, 100, press)).containsExactly(2);
    }

    @Property(tries = 300, seed = "1")
    void theoremOneBoundsTheFilling(@ForAll long seed) {
        Random random = new Random(seed);
        Press press = new Press(10, 100, 4, 8 + random.nextInt(5));
        int height = 1 + random.nextInt(2);
        List<Integer> pieces =
                random.ints(16L + random.nextInt(20), 10, 21).boxed().toList();
        Instance instance = new Instance("one", press, List.of(new Order("o", "c", height, pieces)));
        List<Layer> layers = LargestDifference.layers(0, pieces, pieces.size() / (1 + random.nextInt(4)));
        Plan plan = new Plan(new Packings(instance, 0, 1, minute()).steps(layers));
        Verdict verdict = new Glulam().check(instance, plan);
        long difference = layers.get(layers.size() - 1).length() - layers.get(0).length();
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.objective())
                .isLessThanOrEqualTo((double) (difference * height * (press.maxHeight() / height - 1)));
        assertThat(plan.heightChanges(instance)).isLessThanOrEqualTo(1);
    }

    @Property(tries = 40, seed = "2")
    void bothCoversEqualBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        List<Block> blocks = IntStream.range(0, 13)
                .mapToObj(b -> new Block(
                        b < 7
                                ? List.of(b)
                                : random.ints(0, 7)
                                        .distinct()
                                        .limit(2L + random.nextInt(2))
                                        .boxed()
                                        .toList(),
                        List.of(),
                        10L + random.nextInt(20)))
                .toList();
        long least = IntStream.range(0, 1 << blocks.size())
                .mapToObj(set -> IntStream.range(0, blocks.size())
                        .filter(b -> (set >> b & 1) == 1)
                        .mapToObj(blocks::get)
                        .toList())
                .filter(StepsTest::covers)
                .mapToLong(StepsTest::volume)
                .min()
                .orElseThrow();
        for (int mostForTheTable : new int[] {0, 16}) {
            assertThat(ExactCover.of(blocks, mostForTheTable, minute()))
                    .matches(StepsTest::covers)
                    .matches(cover -> volume(cover) == least);
        }
    }

    private static boolean covers(List<? extends Block> blocks) {
        return blocks.stream()
                .flatMap(block -> block.orders().stream())
                .sorted()
                .toList()
                .equals(List.of(0, 1, 2, 3, 4, 5, 6));
    }

    private static long volume(List<? extends Block> blocks) {
        return blocks.stream().mapToLong(Block::volume).sum();
    }

    @Property(tries = 300, seed = "3")
    void theSequenceEqualsBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(4);
        List<Dominoes> families = IntStream.range(0, count)
                .mapToObj(f -> new Dominoes(IntStream.range(0, 1 + random.nextInt(7 / count + 1))
                        .limit(6)
                        .mapToObj(b -> new Dominoes.Domino(random.nextInt(5), random.nextInt(5), b))
                        .toList()))
                .toList();
        long before = random.nextInt(6) - 1L;
        long height = before;
        int changes = 0;
        List<Sequencer.Visit> visits = Sequencer.of(families, before, minute());
        assertThat(visits).extracting(Sequencer.Visit::family).hasSize(count).doesNotHaveDuplicates();
        for (Sequencer.Visit visit : visits) {
            List<Dominoes.Domino> own = families.get(visit.family()).dominoes;
            assertThat(visit.blocks().stream()
                            .map(domino ->
                                    domino.leaving(own.get(domino.block()).from())))
                    .containsExactlyInAnyOrderElementsOf(own);
            for (Dominoes.Domino domino : visit.blocks()) {
                changes += domino.from() == height ? 0 : 1;
                height = domino.to();
            }
        }
        assertThat(changes).isEqualTo(fewest(families, List.of(), before));
    }

    private static int fewest(List<Dominoes> families, List<Dominoes.Domino> current, long height) {
        int best = families.isEmpty() && current.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (Dominoes family : current.isEmpty() ? families : List.<Dominoes>of()) {
            best = Math.min(
                    best,
                    fewest(
                            families.stream()
                                    .filter(other -> !other.equals(family))
                                    .toList(),
                            family.dominoes,
                            height));
        }
        for (Dominoes.Domino domino : current) {
            List<Dominoes.Domino> rest =
                    current.stream().filter(other -> !other.equals(domino)).toList();
            best = Math.min(best, (domino.from() == height ? 0 : 1) + fewest(families, rest, domino.to()));
            best = Math.min(best, (domino.to() == height ? 0 : 1) + fewest(families, rest, domino.from()));
        }
        return best;
    }
}
