package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.heuristics.internal.colgen.data.Effort;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Market;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.heuristics.internal.colgen.sets.SetCosts;

/**
 * One run. After the root relaxation and a first dive, the calling thread serves the bound and the plan in rounds of growing length.
 * Each further thread searches for plans with a seed of its own.
 */
final class Campaign {
    private static final double LEAST_PROVING = 0.45;

    private static final double FIRST_ROUND_PER_ORDER = 6000;
    private static final double LONGEST_FIRST_ROUND = 500_000;
    private static final double LONGEST_ROUND = 3e6;
    private static final double HELPER_ROUND = 300_000;

    private final Findings findings;
    private final Budget budget;
    private final Effort effort = new Effort();
    private final Root root;
    private final Shop shop;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicReference<Market> market;

    Campaign(Shop unranked, Findings findings, Budget budget, Listener<Plan> listener) {
        this.findings = findings;
        this.budget = budget;
        this.root = Root.solve(new Workbench(unranked, budget, effort), findings, listener);
        this.shop = unranked.huge() ? unranked : unranked.rankedFor(root.prices(), budget);
        this.market = new AtomicReference<>(root.market());
    }

    void run() {
        if (findings.finished()) {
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
            helpers.forEach(Campaign::join);
        }
    }

    private void lead() {
        Workbench bench = new Workbench(shop, budget, effort);
        List<SetCosts> costs = SetCosts.ofEachGroup(bench);
        Planner planner = new Planner(root, costs, bench, findings, budget.seed());
        Prover prover = new Prover(root, costs, bench, findings);
        boolean listed =
                shop.groups().stream().anyMatch(group -> group.patterns().isPresent());
        Share proving = listed && !shop.rigid() ? new Share(LEAST_PROVING, 0.8) : new Share(0.03, 0.2);
        planner.buildFirst();
        double round = Math.min(
                LONGEST_FIRST_ROUND, FIRST_ROUND_PER_ORDER * shop.demands().size());
        while (!findings.finished()) {
            budget.stopIfOver();
            rethrowFailure();
            proving.serve(round, effort, () -> findings.bound() - findings.objective(), prover::advance, amount -> {
                market.set(prover.market());
                if (!findings.finished()) {
                    planner.advance(amount, prover.market());
                }
            });
            round = Math.min(LONGEST_ROUND, 1.25 * round);
        }
    }

    private void help(int number, Budget own) {
        try {
            Workbench bench = new Workbench(shop, own, new Effort());
            Planner planner = new Planner(
                    root, SetCosts.ofEachGroup(bench), bench, findings, new Random(budget.seed()).nextLong() + number);
            planner.buildFirst();
            while (!findings.finished() && !own.isOver()) {
                planner.advance(HELPER_ROUND, Objects.requireNonNull(market.get()));
            }
        } catch (Budget.OverException e) {
            // The run is over, and what this thread found is already shared.
        } catch (RuntimeException | Error e) {
            failure.set(e);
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
