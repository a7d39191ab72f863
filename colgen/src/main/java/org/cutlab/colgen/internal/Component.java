package org.cutlab.colgen.internal;

import java.util.Objects;
import java.util.Optional;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.parts.Portion;
import org.jspecify.annotations.Nullable;

/** A portion that is solved by itself: what is known of it, and the traits that the {@link Strategy} asks for. Threads share it. */
final class Component {
    /** Sums of doubles and the knapsacks' pruning err by less than this share of their terms. Every bound gives way by as much. */
    private static final double SAFETY = 10 * Tolerances.SUM;

    /** From so many stocks for each order on, the choice of stocks matters more than the annealing can find out by trial. */
    private static final double MANY_STOCKS = 0.8;

    /** Trees that branch on stocks alone wait for so much effort for each order, as their first turn is long and gains little. */
    private static final double HEAD_START = 20_000;

    final Portion portion;
    final GroupedInstance grouped;
    final Incumbent incumbent;

    // One thread's effort on it, and whether the trees have lately had nothing to branch on.
    volatile double spent;
    volatile boolean stalled;

    private volatile @Nullable Root root;
    private volatile boolean listed;
    private volatile boolean manyStocks;
    private volatile double rootBound;

    /** The start is in the numbers of the portion. */
    Component(Portion portion, Optional<Plan> start, Budget budget) {
        this.portion = portion;
        this.grouped = GroupedInstance.of(portion.instance(), budget);
        this.incumbent = new Incumbent(grouped);
        start.ifPresent(plan -> incumbent.offer(grouped.allGroups, Plans.toColumns(grouped, plan)));
        incumbent.prove(AreaBound.of(grouped.instance) - grouped.constant() - SAFETY * Math.abs(grouped.constant()));
    }

    void setRoot(Root value) {
        double stocks = value.solution().shares().stream()
                .mapToDouble(Fractional.Share::weight)
                .sum();
        manyStocks = stocks > MANY_STOCKS * grouped.demands.size();
        listed = !grouped.huge()
                && value.grouped().groups.stream()
                        .anyMatch(group -> group.patterns().isPresent());
        rootBound = bound();
        root = value;
    }

    Root root() {
        return Objects.requireNonNull(root);
    }

    boolean hasRoot() {
        return root != null;
    }

    boolean hasPlan() {
        return incumbent.best().isPresent();
    }

    boolean severalGroups() {
        return grouped.groups.size() > 1;
    }

    boolean inParts() {
        return grouped.huge() && severalGroups();
    }

    boolean manyStocks() {
        return hasRoot() && manyStocks;
    }

    /** Whether its trees can branch on levels, and not on stocks alone. */
    boolean listed() {
        return hasRoot() && listed;
    }

    boolean branches() {
        return hasRoot() && !grouped.huge() && (listed || spent > HEAD_START * grouped.demands.size());
    }

    /** Whether its plan has at most one stock too many. With a wider gap, no pattern is too dear for a better plan. */
    boolean withinAStock() {
        return cost() - bound() < 2 * grouped.costUnit - incumbent.improvement() / 2;
    }

    boolean isStuck() {
        return stalled || (!hasPlan() && severalGroups());
    }

    /** Whether whole columns can be fixed. */
    boolean dives() {
        return hasRoot() && grouped.rigid() && !severalGroups();
    }

    /** A lower bound on its cost. */
    double bound() {
        double bound = incumbent.bound();
        return bound + grouped.costOffset - SAFETY * (Math.abs(bound) + grouped.costOffset);
    }

    /** That when the root was set, or else the present one. */
    double rootBound() {
        return hasRoot() ? rootBound : bound();
    }

    /** That of its best plan, or +∞. */
    double cost() {
        return incumbent.objective() + grouped.costOffset;
    }

    /** Its best plan, in the numbers of the portion. */
    Plan plan() {
        return Plans.toPlan(grouped, incumbent.best().orElseThrow());
    }
}
