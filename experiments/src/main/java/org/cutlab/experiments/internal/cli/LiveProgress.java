package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.cutlab.core.Budget;
import org.cutlab.core.Result;
import org.cutlab.io.internal.Numbers;

/** Prints plan, bound and gap during a solve: at most a line a second, and one every ten seconds when nothing changes. */
final class LiveProgress implements AutoCloseable {
    private static final double QUIET_SECONDS = 10;
    private static final String COLUMNS = "%8s %18s %18s %12s%n";

    private final PrintWriter err;
    private final Budget budget;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private List<String> latest = List.of("-", "-", "-");
    private List<String> shown = latest;
    private double shownSeconds;
    private boolean started;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // The task yields nothing and ends with the clock.
    LiveProgress(PrintWriter err, Budget budget) {
        this.err = err;
        this.budget = budget;
        clock.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
    }

    synchronized void update(Result<?> result) {
        boolean firstPlan = latest.get(0).equals("-") && result.plan().isPresent();
        latest = List.of(
                result.objective().map(value -> Numbers.amount(value)).orElse("-"),
                result.bound().map(value -> Numbers.amount(value)).orElse("-"),
                result.gap().map(Summary::percent).orElse("-"));
        if (firstPlan) {
            tick();
        }
    }

    private synchronized void tick() {
        double now = budget.elapsedSeconds();
        if (closed || (latest.equals(shown) && now < shownSeconds + QUIET_SECONDS)) {
            return;
        }
        if (!started) {
            err.printf(COLUMNS, "seconds", "plan", "bound", "gap");
        }
        err.printf(COLUMNS, Numbers.fixed(now, 1), latest.get(0), latest.get(1), latest.get(2));
        started = true;
        shown = latest;
        shownSeconds = now;
    }

    @Override
    public synchronized void close() {
        closed = true;
        clock.shutdownNow();
    }
}
