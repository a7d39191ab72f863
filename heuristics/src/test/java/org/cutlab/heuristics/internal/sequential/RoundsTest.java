package org.cutlab.heuristics.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.groups.Grouping;
import org.cutlab.heuristics.internal.sequential.levels.LevelMaker;
import org.cutlab.heuristics.internal.sequential.levels.LevelTask;
import org.cutlab.heuristics.internal.sequential.levels.Row;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Contexts;
import org.cutlab.heuristics.internal.sequential.stocks.StockAssigners;
import org.junit.jupiter.api.Test;

class RoundsTest {
    private static final Instance INSTANCE = new Instance(
            "one", List.of(Order.fixed("a", 6, 5, 2)), List.of(new Stock("s", 10, 10, 0, 1)), 3, Weights.DEFAULT);

    /** How often two rounds with the same group ask a step 2 that never has levels. */
    private static int attempts(boolean timesOut) {
        AtomicInteger attempts = new AtomicInteger();
        LevelMaker maker = new LevelMaker() {
            @Override
            public long size(LevelTask task) {
                return 1;
            }

            @Override
            public Optional<List<Row>> pack(Context context, LevelTask task, List<Row> start, Budget budget) {
                attempts.incrementAndGet();
                while (timesOut && !budget.isOver()) {
                    LockSupport.parkNanos(1_000_000);
                }
                return Optional.empty();
            }
        };
        Rounds rounds =
                new Rounds(Contexts.of(INSTANCE), maker, StockAssigners.SIMPLE.create(), false, Budget.ofSeconds(3600));
        // The groups share the time, so that many make the first one's slice short while the rounds have plenty.
        Grouping grouping = new Grouping(Collections.nCopies(timesOut ? 20_000 : 1, List.of(0)));
        rounds.play(grouping);
        rounds.play(grouping);
        return attempts.get();
    }

    @Test
    void aGroupIsTriedAgainOnlyIfItRanOutOfTime() {
        assertThat(attempts(false)).isEqualTo(1);
        assertThat(attempts(true)).isEqualTo(2);
    }
}
