package org.cutlab.colgen.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Precision;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Turns;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.models.internal.parts.Portion;

/**
 * One run. The calling thread serves the components in turns, those with the widest gaps most, and reports their plans and bounds as
 * one. Each further thread looks for plans with a seed of its own.
 */
final class Search {
    /** A cost below this many cost units is lost in the tolerances, and its component is {@link Portion#rescaled}. */
    private static final double TINY_COST = 1e-3;

    /** A component's gap counts for at most this share of its cost, so that a poor first plan does not starve the others. */
    private static final double WIDEST_GAP = 0.2;

    /** The effort between two reported plans, for each level. Checking one then takes a small share of the time. */
    private static final double EFFORT_PER_LEVEL = 30;

    /** It ends at this gap, in percent, or when the first thread has spent this effort. */
    record Goal(double gap, double effort) {}

    private final Instance instance;
    private final List<Component> components;
    private final Set<Strategy> steps;
    private final Goal goal;
    private final Listener<Plan> listener;
    private final List<CompletableFuture<Void>> helpers = new CopyOnWriteArrayList<>();
    private double reported = Double.POSITIVE_INFINITY;
    private double nextReport;

    Search(Instance instance, List<Component> components, Set<Strategy> steps, Goal goal, Listener<Plan> listener) {
        this.instance = instance;
        this.components = new CopyOnWriteArrayList<>(components);
        this.steps = steps;
        this.goal = goal;
        this.listener = listener;
    }

    Outcome<Plan> run(Budget budget) {
        Budget shared = budget.withOwnCancellation();
        Set<Strategy> forPlans = EnumSet.allOf(Strategy.class);
        forPlans.removeIf(step -> step.kind != Strategy.Kind.PLAN || !steps.contains(step));
        try {
            for (long seed :
                    new Random(budget.seed()).longs(budget.threads() - 1).toArray()) {
                Runnable help = () -> serve(forPlans, shared.withSeed(seed), false);
                helpers.add(CompletableFuture.runAsync(help, task -> new Thread(task, "colgen-helper").start()));
            }
            serve(steps, budget, true);
        } finally {
            shared.cancel();
            helpers.forEach(Search::join);
            report(Double.POSITIVE_INFINITY);
        }

        if (!components.stream().allMatch(Component::hasPlan)) {
            listener.caveat(Shortfalls.describe(components));
        }
        if (isInfeasible()) {
            return Outcome.infeasible();
        }
        listener.statistic("rootBound", sum(Component::rootBound) - instance.costOffset());
        return Outcome.reported();
    }

    private void serve(Set<Strategy> allowed, Budget budget, boolean leads) {
        Effort effort = new Effort();
        Map<Component, Worker> workers = new HashMap<>();
        Turns<Integer> turns =
                new Turns<>(IntStream.range(0, components.size()).boxed().toList());
        try {
            while (!isOver() && (!leads || effort.spent() < goal.effort)) {
                boolean planned = components.stream().allMatch(Component::hasPlan);
                int number =
                        turns.next(n -> urgency(components.get(n), planned)).orElse(-1);
                if (number >= 0) {
                    double start = effort.spent();
                    workers.computeIfAbsent(
                                    components.get(number), own -> new Worker(own, allowed, budget, effort, listener))
                            .advance();
                    effort.make(1);
                    turns.charge(effort.spent() - start, 0);
                    if (leads) {
                        report(effort.spent());
                        rescale(number, budget);
                    }
                }
            }
        } catch (Budget.OverException e) {
            // The run is over, and what this thread found is already shared.
        } finally {
            workers.values().forEach(Worker::close);
            effort.report(listener);
        }
    }

    /** Until all have a plan, those without one get all the effort. */
    private static double urgency(Component component, boolean planned) {
        double widest = WIDEST_GAP * Math.max(component.bound(), component.grouped.costUnit);
        double gap = Math.max(component.incumbent.improvement(), component.cost() - component.bound());
        return component.incumbent.finished() || (!planned && component.hasPlan()) ? 0 : Math.min(widest, gap);
    }

    private boolean isInfeasible() {
        return components.stream().anyMatch(component -> component.incumbent.provedInfeasible());
    }

    private boolean isOver() {
        return helpers.stream().anyMatch(CompletableFuture::isCompletedExceptionally)
                || isInfeasible()
                || components.stream().allMatch(component -> component.incumbent.finished())
                || sum(Component::cost) < sum(Component::bound) * (1 + goal.gap / 100 * (1 - Tolerances.WHOLE));
    }

    private double sum(ToDoubleFunction<Component> amount) {
        return components.stream().mapToDouble(amount).sum();
    }

    private void report(double effort) {
        if (sum(Component::cost) < reported && effort >= nextReport) {
            reported = sum(Component::cost);
            DoubleUnaryOperator tidy = Precision.tidying(instance);
            List<Cut> cuts = new ArrayList<>();
            components.forEach(component -> cuts.addAll(component.portion.outward(component.plan(), tidy)));
            cuts.sort(Comparator.comparingInt(Cut::stock));
            nextReport = effort
                    + EFFORT_PER_LEVEL
                            * cuts.stream().mapToInt(cut -> cut.levels().size()).sum();
            listener.plan(new Plan(cuts));
        }
        if (!isInfeasible()) {
            listener.bound(sum(Component::bound) - instance.costOffset());
        }
    }

    /** A cost that is lost even in the sum of a plan's terms cannot be told from none. */
    private void rescale(int number, Budget budget) {
        Component old = components.get(number);
        double cost = old.cost();
        double reward = old.portion.instance().weights().fulfilled() * old.grouped.areaUnit;
        if (cost < TINY_COST * Math.min(reward, old.grouped.costUnit) && cost > 64 * Math.ulp(old.grouped.costOffset)) {
            components.set(
                    number,
                    new Component(old.portion.rescaled(cost, old.grouped.areaUnit), Optional.of(old.plan()), budget));
        }
    }

    /** The run reports a lack of memory as such. */
    private static void join(CompletableFuture<Void> helper) {
        try {
            helper.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw e;
        }
    }
}
