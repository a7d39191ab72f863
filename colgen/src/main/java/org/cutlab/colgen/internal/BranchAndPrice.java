package org.cutlab.colgen.internal;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutlab.coil.Plan;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.sets.SetCosts;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;

/**
 * One run. After the root relaxation and a first dive, the calling thread serves the bound and the plan in rounds of growing length.
 * Each further thread searches for plans with a seed of its own.
 */
final class BranchAndPrice {
    private static final double LEAST_PROVING = 0.45;

    private static final double FIRST_ROUND_PER_ORDER = 6000;
    private static final double LONGEST_FIRST_ROUND = 500_000;
    private static final double LONGEST_ROUND = 3e6;
    private static final double HELPER_ROUND = 300_000;

    private final Incumbent incumbent;
    private final Budget budget;
    private final Listener<Plan> listener;
    private final Effort effort;
    private final Root root;
    private final GroupedInstance grouped;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicReference<StockPrices> stockPrices;

    BranchAndPrice(
            GroupedInstance unranked, Incumbent incumbent, Budget budget, Effort effort, Listener<Plan> listener) {
        this.effort = effort;
        this.listener = listener;
        this.incumbent = incumbent;
        this.budget = budget;
        this.root = Root.solve(new PricingContext(unranked, budget, effort), incumbent, listener);
        this.grouped = unranked.huge() ? unranked : unranked.rankedFor(root.prices(), budget);
        this.stockPrices = new AtomicReference<>(root.stockPrices());
    }

    void run() {
        if (incumbent.finished()) {
            return;
        }
        Budget helpersBudget = budget.withOwnCancellation();
        List<Thread> helpers = IntStream.range(1, budget.threads())
                .mapToObj(number -> new Thread(() -> help(number, helpersBudget), "colgen-" + number))
                .toList();
        try {
            helpers.forEach(helper -> helper.setDaemon(true));
            helpers.forEach(Thread::start);
            lead();
        } finally {
            helpersBudget.cancel();
            helpers.forEach(BranchAndPrice::join);
        }
    }

    private void lead() {
        PricingContext context = new PricingContext(grouped, budget, effort);
        List<SetCosts> costs = SetCosts.ofEachGroup(context);
        Planner planner = new Planner(root, costs, context, incumbent, budget.seed());
        Prover prover = new Prover(root, costs, context, incumbent);
        boolean listed =
                grouped.groups().stream().anyMatch(group -> group.patterns().isPresent());
        EffortSplit proving =
                listed && !grouped.rigid() ? new EffortSplit(LEAST_PROVING, 0.8) : new EffortSplit(0.03, 0.2);
        planner.buildFirst();
        double round = Math.min(
                LONGEST_FIRST_ROUND, FIRST_ROUND_PER_ORDER * grouped.demands().size());
        while (!incumbent.finished()) {
            budget.stopIfOver();
            rethrowFailure();
            proving.serve(round, effort, () -> incumbent.bound() - incumbent.objective(), prover::advance, amount -> {
                stockPrices.set(prover.stockPrices());
                if (!incumbent.finished()) {
                    planner.advance(amount, prover.stockPrices());
                }
            });
            round = Math.min(LONGEST_ROUND, 1.25 * round);
        }
    }

    private void help(int number, Budget own) {
        Effort helping = new Effort();
        try {
            PricingContext context = new PricingContext(grouped, own, helping);
            Planner planner = new Planner(
                    root,
                    SetCosts.ofEachGroup(context),
                    context,
                    incumbent,
                    new Random(budget.seed()).nextLong() + number);
            planner.buildFirst();
            while (!incumbent.finished() && !own.isOver()) {
                planner.advance(HELPER_ROUND, Objects.requireNonNull(stockPrices.get()));
            }
        } catch (Budget.OverException e) {
            // The run is over, and what this thread found is already shared.
        } catch (RuntimeException | Error e) {
            failure.set(e);
        } finally {
            helping.report(listener);
        }
    }

    private void rethrowFailure() {
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
