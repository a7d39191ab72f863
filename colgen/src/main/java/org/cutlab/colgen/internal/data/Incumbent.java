package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.core.Gaps;
import org.jspecify.annotations.Nullable;

/** The best plan and bound so far, and each group's best plan for every set of stocks that was tried. Threads share it. */
public final class Incumbent {
    /** A plan for one group. */
    public record Part(int group, List<Column> columns, Usage usage, List<Integer> stocks) {
        /** The group's stocks among these. */
        public static Part of(GroupedInstance grouped, int group, List<Column> columns) {
            List<Column> cut = new ArrayList<>(columns);
            cut.removeIf(column -> column.group() != group || column.bands().isEmpty());
            Usage usage = Usage.of(grouped, cut);
            return new Part(group, cut, usage, usage.roundedUp());
        }
    }

    // The first keeps the memory small, and the second the programs that take those columns.
    private static final int MOST_PARTS = 1000;
    private static final int MOST_SEEN = 1500;

    private final GroupedInstance grouped;
    private final Objectives objectives;
    private final List<Map<List<Integer>, Part>> parts;
    private final List<Part> newParts = new ArrayList<>();
    private @Nullable List<Column> best;
    private double objective = Double.POSITIVE_INFINITY;
    private final Set<Column> seen = new LinkedHashSet<>();
    private List<Column> attempt = List.of();
    private double leastLack = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    public Incumbent(GroupedInstance grouped) {
        this.grouped = grouped;
        this.objectives = new Objectives(grouped);
        this.parts = Stream.<Map<List<Integer>, Part>>generate(LinkedHashMap::new)
                .limit(grouped.groups.size())
                .toList();
    }

    /** Takes a plan for some groups. If it is for all of them and better than the best, it becomes the best. */
    public synchronized void offer(List<Integer> groups, List<Column> columns) {
        if (!Plans.meetsOrders(grouped, groups, columns)) {
            return;
        }
        for (int group : groups) {
            Part part = Part.of(grouped, group, columns);
            Map<List<Integer>, Part> known = parts.get(group);
            Part old = known.get(part.stocks());
            if (old == null || part.usage().cost() < old.usage().cost() - Tolerances.PROGRAM * grouped.costUnit) {
                known.put(part.stocks(), part);
                newParts.addAll(newParts.size() < 10 * MOST_PARTS ? List.of(part) : List.of());
            }
            if (known.size() > MOST_PARTS) {
                known.remove(known.keySet().iterator().next());
            }
        }
        if (groups.size() == grouped.groups.size()) {
            offerPlan(columns);
        }
    }

    /** Takes a plan for all groups, without keeping its parts. */
    public synchronized void offerPlan(List<Column> offered) {
        List<Column> columns = Plans.withoutEmpty(offered);
        double cost = grouped.cost(columns);
        if (cost < objective - Tolerances.PROGRAM / 10 * grouped.costUnit
                && Plans.meetsOrders(grouped, grouped.allGroups, columns)) {
            best = columns;
            objective = cost;
        }
    }

    /** Takes columns that fit the stocks, and may leave orders short. */
    public synchronized void offerAttempt(List<Column> columns) {
        double[] totals = Plans.totals(grouped, columns);
        double lack = 0;
        for (int i = 0; i < totals.length; i++) {
            lack += grouped.demand(i).lack(totals[i]) * grouped.demand(i).width();
        }
        if (lack == 0) {
            offerPlan(columns);
        } else if (lack < leastLack) {
            leastLack = lack;
            attempt = columns;
        }
    }

    /** The best plan, or else the attempt that lacks least. */
    public synchronized List<Column> bestAttempt() {
        return best == null ? attempt : best;
    }

    /** Keeps a column that a step has found useful, for the cover. The oldest give way. */
    public synchronized void see(Column column) {
        seen.remove(column);
        seen.add(column);
        if (seen.size() > MOST_SEEN) {
            seen.remove(seen.iterator().next());
        }
    }

    public synchronized List<Column> seen() {
        return List.copyOf(seen);
    }

    /** Takes a proven lower bound on the objective. */
    public synchronized void prove(double value) {
        bound = Math.max(bound, objectives.roundUp(value));
    }

    /** Whether proving this would raise the bound by a whole step of the objective. */
    public synchronized boolean wouldGain(double value) {
        return objectives.step > 0 && objectives.roundUp(value) > bound + objectives.step / 2;
    }

    public synchronized Optional<List<Column>> best() {
        return Optional.ofNullable(best);
    }

    /** +∞ while there is no plan. */
    public synchronized double objective() {
        return objective;
    }

    public synchronized double bound() {
        return bound;
    }

    public synchronized List<Part> parts(int group) {
        return List.copyOf(parts.get(group).values());
    }

    /** The parts that have come since the last call. */
    public synchronized List<Part> takeNewParts() {
        List<Part> taken = List.copyOf(newParts);
        newParts.clear();
        return taken;
    }

    /** Only a solution below this can matter: the best plan less the smallest step that counts. */
    public synchronized double cutoff() {
        return best == null ? objectives.ceiling : objective - improvement();
    }

    /** Above every plan's objective, and above the cost of any group's. */
    public double ceiling() {
        return objectives.ceiling + grouped.costOffset;
    }

    /** The least amount by which a better plan must be better. */
    public synchronized double improvement() {
        double cost = best == null ? 0 : objective + grouped.costOffset;
        return Math.max(
                objectives.step * (1 - 10 * Tolerances.WHOLE),
                Math.max(Tolerances.PROGRAM * grouped.costUnit, Gaps.OPTIMAL_PERCENT / 100 * cost / 2));
    }

    /** Whether all plans that use equal stocks have the same objective. */
    public boolean onlyStocksCount() {
        return objectives.fixedItems;
    }

    public synchronized boolean provedInfeasible() {
        return best == null && bound >= objectives.ceiling;
    }

    public synchronized boolean finished() {
        return bound >= cutoff();
    }
}
