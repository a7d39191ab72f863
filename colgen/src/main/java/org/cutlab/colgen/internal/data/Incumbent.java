package org.cutlab.colgen.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Plan;
import org.cutlab.core.Gaps;
import org.cutlab.core.Listener;
import org.jspecify.annotations.Nullable;

/** The best plan and bound so far, and each group's best plan for every set of stocks that was tried. Threads share it. */
public final class Incumbent {
    /** A plan for one group. */
    public record Part(List<Column> columns, Usage usage) {}

    private static final int MOST_PARTS = 3000;

    private final GroupedInstance grouped;
    private final Listener<Plan> listener;
    private final Objectives objectives;
    private final List<Integer> allGroups;
    private final List<Map<Map<Integer, Double>, Part>> parts;
    private @Nullable List<Column> best;
    private double objective = Double.POSITIVE_INFINITY;
    private double reported = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    public Incumbent(GroupedInstance grouped, Listener<Plan> listener) {
        this.grouped = grouped;
        this.listener = listener;
        this.objectives = new Objectives(grouped);
        this.allGroups = IntStream.range(0, grouped.groups().size()).boxed().toList();
        this.parts = Stream.<Map<Map<Integer, Double>, Part>>generate(LinkedHashMap::new)
                .limit(allGroups.size())
                .toList();
    }

    /** Takes a plan for some groups. If it is for all of them and better than the best, it becomes the best. */
    public synchronized void offer(List<Integer> groups, List<Column> columns) {
        if (!Plans.meetsOrders(grouped, groups, columns)) {
            return;
        }
        for (int group : groups) {
            List<Column> own =
                    columns.stream().filter(column -> column.group() == group).toList();
            Part part = new Part(own, Usage.of(grouped, own));
            Map<Map<Integer, Double>, Part> known = parts.get(group);
            known.merge(
                    part.usage().stocks(),
                    part,
                    (old, fresh) -> fresh.usage().cost() < old.usage().cost() ? fresh : old);
            if (known.size() > (allGroups.size() > 1 ? MOST_PARTS : 1)) {
                known.remove(known.keySet().iterator().next());
            }
        }
        if (groups.size() == allGroups.size()) {
            offerPlan(columns);
        }
    }

    /** Takes a plan for all groups, without keeping its parts. */
    public synchronized void offerPlan(List<Column> columns) {
        double cost = grouped.cost(columns);
        if (cost < objective - 1e-10 * grouped.costUnit() && Plans.meetsOrders(grouped, allGroups, columns)) {
            best = columns;
            objective = cost;
            if (reported == Double.POSITIVE_INFINITY) {
                report();
            }
        }
    }

    /** Gives the listener the best plan, if it is new. Checking a large plan takes time, so not each one is sent at once. */
    public synchronized void report() {
        if (best != null && objective < reported) {
            reported = objective;
            listener.plan(Plans.toPlan(grouped, best));
        }
    }

    /** Takes a proven lower bound on the objective. */
    public synchronized void prove(double value) {
        double rounded = objectives.roundUp(value);
        if (rounded > bound) {
            bound = rounded;
            if (!provedInfeasible()) {
                listener.bound(bound);
            }
        }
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

    /** Only a solution below this can matter: the best plan less the smallest step that counts. */
    public synchronized double cutoff() {
        return best == null ? objectives.ceiling() : objective - improvement();
    }

    /** The least amount by which a better plan must be better. */
    public synchronized double improvement() {
        double cost = best == null ? 0 : objective + grouped.instance().costOffset();
        return Math.max(
                objectives.step() * (1 - 1e-5),
                Math.max(1e-9 * grouped.costUnit(), 0.005 * Gaps.OPTIMAL_PERCENT * cost));
    }

    public synchronized boolean provedInfeasible() {
        return best == null && bound >= objectives.ceiling();
    }

    public synchronized boolean finished() {
        return bound >= cutoff();
    }
}
