package org.cutlab.heuristics.internal.sequential.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Contexts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LevelMakersTest {
    private static final List<Order> ORDERS = List.of(Order.fixed("a", 6, 5, 2), Order.fixed("b", 2, 5, 4));

    private static LevelTask task(int partitions, Stock... stocks) {
        return LevelTask.of(
                new Instance("levels", ORDERS, List.of(stocks), partitions, Weights.DEFAULT), List.of(0, 1));
    }

    private static Optional<List<Row>> pack(LevelMakers kind, LevelTask task, List<Row> start) {
        return kind.create().pack(Contexts.of(task.instance()), task, start, Budget.ofSeconds(60));
    }

    /** 6 + 2 + 2 twice fills width 10; with two partitions, 6 + 2 twice and 2 + 2 take three levels of width 8. */
    @ParameterizedTest
    @CsvSource({"MIP, 3, 20", "CP, 3, 20", "MIP, 2, 24", "CP, 2, 24"})
    void usesTheLeastWidth(LevelMakers kind, int partitions, double width) {
        LevelTask task = task(partitions, new Stock("s", 10, 10, 0, 1), new Stock("t", 8, 5, 0, 3));
        List<Row> start = GreedyLevels.pack(task, Budget.ofSeconds(60)).orElseThrow();
        assertThat(start.stream().mapToDouble(row -> row.pattern().width()).sum())
                .isEqualTo(20);
        assertThat(task.objective(pack(kind, task, List.of()).orElseThrow()))
                .isCloseTo(0.3 * width - 0.7 * 20, within(1e-9));
        assertThat(task.objective(pack(kind, task.around(start), start).orElseThrow()))
                .isCloseTo(0.3 * width - 0.7 * 20, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void findsNothingWhenTheLevelsRunOut(LevelMakers kind) {
        LevelTask task = task(3, new Stock("s", 10, 9, 0, 1));
        assertThat(pack(kind, task, List.of())).isEmpty();
        assertThat(GreedyLevels.pack(task, Budget.ofSeconds(60))).isEmpty();
    }

    /** Order c needs exactly 7 items, which no batch of 2 or more gives. */
    @ParameterizedTest
    @EnumSource
    void batchesSolveTheWholeTaskOnSmallModels(LevelMakers kind) {
        Instance instance = new Instance(
                "batches",
                List.of(Order.fixed("a", 6, 5, 512), Order.fixed("b", 2, 5, 1024), Order.fixed("c", 3, 5, 7)),
                List.of(new Stock("s", 10, 5000, 0, 1)),
                3,
                Weights.DEFAULT);
        List<Long> sizes = new ArrayList<>();
        List<Row> rows = new Batches(LevelTask.of(instance, List.of(0, 1, 2)), 40)
                .pack(part -> {
                    sizes.add(part.size());
                    return pack(kind, part, List.of());
                })
                .orElseThrow();
        assertThat(sizes).hasSize(2).allMatch(size -> size <= 40);
        assertThat(IntStream.range(0, 3)
                        .map(i -> rows.stream()
                                .mapToInt(row -> row.pattern().items().getOrDefault(i, 0))
                                .sum()))
                .containsExactly(512, 1024, 7);
        assertThat(rows)
                .as("512 of 6 + 2 + 2, and 3 for the 7 items of c")
                .hasSize(515)
                .allMatch(row -> row.pattern().width() <= 10);
    }
}
