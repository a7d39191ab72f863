package org.cutlab.experiments.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What makes a cell the best among its rivals. A mean that leaves out runs never is. */
public enum Merit {
    NONE,
    GREATEST,
    LEAST,
    /** The least, of the cells whose runs all have a plan. */
    LEAST_WITH_PLANS;

    /** Cells that read the same tie. If all do, none is marked. */
    List<Cell> mark(List<Cell> rivals) {
        Predicate<Cell> eligible = cell -> this != NONE
                && Double.isFinite(cell.value())
                && !cell.partial()
                && (this != LEAST_WITH_PLANS || cell.hasEveryPlan());
        Optional<String> best = rivals.stream()
                .filter(eligible)
                .min(Comparator.comparingDouble(cell -> this == GREATEST ? -cell.value() : cell.value()))
                .map(Cell::text);
        Predicate<Cell> wins =
                eligible.and(cell -> best.filter(cell.text()::equals).isPresent());
        return rivals.stream().allMatch(wins)
                ? rivals
                : rivals.stream()
                        .map(cell -> wins.test(cell) ? cell.markedBest() : cell)
                        .toList();
    }
}
