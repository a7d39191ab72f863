package org.cutlab.heuristics.internal.lns;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.Verdict;
import org.cutlab.core.WarmStartSolver;
import org.cutlab.core.internal.RunFailure;
import org.jspecify.annotations.Nullable;

/** Runs the solver on one part after another, checks its plans, and stops each run once it has ceased to gain. */
final class InnerSolver implements AutoCloseable {
    /** How a run ended. */
    enum Ending {
        /** By itself, or with a bound that leaves nothing to gain. */
        FINISHED,
        STOPPED,
        /** With an {@link InputException}, as when a part is too large for the solver. */
        REFUSED
    }

    /** A run's best plan, if it has one. */
    record Answer(Optional<Plan> plan, Ending ending) {}

    /** The pace is the median time to a first plan over this many runs, so that the slow first ones are soon forgotten. */
    private static final int PACE_RUNS = 9;

    /** The pace until a run has shown it: time to load an engine. */
    private static final double FIRST_PACE = 0.25;

    /** In multiples of its patience: how long a run may look for a first plan, and how much longer it may go on while it gains. */
    private static final double FIRST_PLAN_WAIT = 3;

    private static final double MOST_WAITS = 3;

    private final SolverSpec<Instance, Plan> spec;
    private final double fixedSeconds;
    private final Budget budget;
    private final Listener<Plan> listener;
    private final Random seeds;
    private final Deque<Double> firstPlanSeconds = new ArrayDeque<>();
    private final Set<String> acceptedOrders = new HashSet<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "cutlab-lns-timer");
        thread.setDaemon(true);
        return thread;
    });
    private boolean takesStarts;
    private int fruitlessRuns;
    private long largestModel;
    private volatile Optional<String> lastCaveat = Optional.empty();

    /** With {@code fixedSeconds} above zero, each run gets that long. */
    InnerSolver(SolverSpec<Instance, Plan> spec, double fixedSeconds, Budget budget, Listener<Plan> listener) {
        this.spec = spec;
        this.fixedSeconds = fixedSeconds;
        this.budget = budget;
        this.listener = listener;
        this.takesStarts = spec.solver() instanceof WarmStartSolver;
        this.seeds = new Random(budget.seed());
    }

    /**
     * Solves a part.
     *
     * @param cutoff the objective that a plan must undercut to be of use
     * @param patience the seconds to wait for a better plan, or the solver's usual time to a first plan if that is more;
     *     zero stops at the first plan
     * @throws InputException if the solver refuses even one item of one of the part's orders
     */
    Answer solve(Instance part, Optional<Plan> start, double cutoff, double patience) {
        budget.stopIfOver();
        listener.count("parts", 1);
        try {
            return new Attempt(part, cutoff, patience).run(start.filter(plan -> takesStarts));
        } catch (InputException refusal) {
            if (start.isPresent() && takesStarts) {
                // Whether a solver takes a start can depend on its engine, and shows only here.
                takesStarts = false;
                Answer answer = solve(part, Optional.empty(), cutoff, patience);
                takesStarts = answer.ending() == Ending.REFUSED;
                return answer;
            }
            listener.count("refusedParts", 1);
            IntStream.range(0, part.orders().size())
                    .filter(i -> acceptedOrders.add(part.order(i).id()))
                    .forEach(i -> requireAccepted(part, i, patience));
            return new Answer(Optional.empty(), Ending.REFUSED);
        }
    }

    /** No part is smaller than one item on one stock, so a refusal of that is one of the instance's kind. */
    private void requireAccepted(Instance part, int i, double patience) {
        Instance given = part.asGiven();
        Order order = given.order(i);
        int k = IntStream.range(0, given.stocks().size())
                .filter(stock -> given.fits(i, stock))
                .findFirst()
                .orElse(0);
        Instance item = given.with(
                List.of(order.withArea(0, order.width() * order.minLength())),
                List.of(given.stock(k).withCount(1)),
                given.weights());
        try {
            new Attempt(item.folded(), Double.POSITIVE_INFINITY, patience).run(Optional.empty());
        } catch (InputException refusal) {
            throw new InputException(
                    spec.solver().name() + " refuses even one item of order " + order.id() + ": "
                            + refusal.getMessage(),
                    refusal);
        }
    }

    Optional<String> lastCaveat() {
        return lastCaveat;
    }

    boolean takesStarts() {
        return takesStarts;
    }

    private double pace() {
        double[] sorted = firstPlanSeconds.stream()
                .mapToDouble(seconds -> seconds)
                .sorted()
                .toArray();
        return sorted.length == 0 ? FIRST_PACE * (1 + fruitlessRuns) : sorted[(sorted.length - 1) / 2];
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** One run. What a solver reports after it has returned is ignored. */
    private final class Attempt implements Listener<Plan> {
        private final Instance part;
        private final double cutoff;
        private final double patience;
        private final double firstLimit;
        private final Budget own;
        private @Nullable Future<?> alarm;
        private @Nullable Plan best;
        private double objective = Double.POSITIVE_INFINITY;
        private double firstSeconds;
        private @Nullable String fault;
        private boolean bounded;
        private boolean closed;

        Attempt(Instance part, double cutoff, double patience) {
            this.part = part;
            this.cutoff = cutoff;
            this.patience = patience == 0 ? 0 : Math.max(patience, pace());
            this.firstLimit = fixedSeconds > 0 ? fixedSeconds : FIRST_PLAN_WAIT * Math.max(this.patience, pace());
            double limit = fixedSeconds > 0 ? fixedSeconds : firstLimit + MOST_WAITS * this.patience;
            this.own = budget.slice(limit).withOwnCancellation().withSeed(seeds.nextInt(Integer.MAX_VALUE));
        }

        Answer run(Optional<Plan> start) {
            stopAt(firstLimit);
            try (Budget.Registration ignored = budget.onCancel(own::cancel)) {
                Outcome<Plan> outcome =
                        start.isPresent() && spec.solver() instanceof WarmStartSolver<Instance, Plan> warm
                                ? warm.solveFrom(start.get(), part, spec.parameters(), own, this)
                                : spec.solver().solve(part, spec.parameters(), own, this);
                outcome.plan().ifPresent(this::plan);
            } catch (Budget.OverException e) {
                // The run's own budget is over, and its plans so far stand.
            }
            return end();
        }

        private synchronized Answer end() {
            closed = true;
            if (alarm != null) {
                alarm.cancel(false);
            }
            if (fault != null) {
                throw new RunFailure(
                        Status.INVALID,
                        "the checker refused a plan of " + spec.solver().name() + " for a part: " + fault);
            }
            if (best != null) {
                firstPlanSeconds.addLast(firstSeconds);
                if (firstPlanSeconds.size() > PACE_RUNS) {
                    firstPlanSeconds.removeFirst();
                }
            } else if (own.isOver()) {
                fruitlessRuns++;
            }
            return new Answer(Optional.ofNullable(best), bounded || !own.isOver() ? Ending.FINISHED : Ending.STOPPED);
        }

        private synchronized void stopAt(double seconds) {
            if (alarm != null) {
                alarm.cancel(false);
            }
            double delay = Math.min(seconds, own.limitSeconds()) - own.elapsedSeconds();
            alarm = timer.schedule(own::cancel, (long) (1e6 * delay), TimeUnit.MICROSECONDS);
        }

        @Override
        public synchronized void plan(Plan plan) {
            if (closed || bounded || fault != null) {
                return;
            }
            Verdict verdict = Checker.check(part, plan);
            if (!verdict.valid()) {
                fault = verdict.faults().get(0);
                stopAt(0);
            } else if (verdict.objective() < objective) {
                firstSeconds = best == null ? own.elapsedSeconds() : firstSeconds;
                best = plan;
                objective = verdict.objective();
                if (fixedSeconds == 0) {
                    stopAt(own.elapsedSeconds() + patience);
                }
            }
        }

        @Override
        public synchronized void bound(double bound) {
            if (bound > cutoff && !closed) {
                bounded = true;
                stopAt(0);
            }
        }

        @Override
        public void gridBound(double bound) {
            bound(bound);
        }

        @Override
        public synchronized void model(long variables, long constraints) {
            if (variables > largestModel && !closed) {
                largestModel = variables;
                listener.model(variables, constraints);
            }
        }

        @Override
        public void caveat(String reason) {
            lastCaveat = Optional.of(reason);
        }

        @Override
        public void count(String name, double amount) {
            // Those of a search within this one would mix with its own.
            if (spec.parameters().inner().isEmpty()) {
                listener.count(name, amount);
            }
        }
    }
}
