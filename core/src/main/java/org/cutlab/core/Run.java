package org.cutlab.core;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cutlab.core.internal.Memory;
import org.cutlab.core.internal.Natives;
import org.cutlab.core.internal.RunFailure;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solver on an instance. Every plan goes through the checker, and the limits are watched from outside the solver's
 * thread, so a solver that overruns, crashes or runs out of memory still yields a result with its best plan.
 */
public final class Run<I, P> {
    private static final long POLL_MILLIS = 20;
    private static final double GRACE_SECONDS = 1.5;
    private static final double GRACE_SHARE = 0.04;
    private static final long SMALL_MB = 200;
    private static final double LEAST_PARTIAL_SECONDS = 0.5;
    private static final double MOST_PARTIAL_SECONDS = 10;
    private static final long STACK_BYTES = 256L << 20;

    private final Problem<I, P> problem;
    private final I instance;
    private final SolverSpec<I, P> spec;
    private Consumer<Result<P>> observer = result -> {};
    private Consumer<Throwable> crashes = crash -> {};
    private @Nullable Consumer<String> log;
    private @Nullable P start;
    private @Nullable SolverSpec<I, P> partialSolver;
    private double stopAfterSeconds = Double.POSITIVE_INFINITY;
    private @Nullable Long memoryLimitMb;

    private Run(Problem<I, P> problem, I instance, SolverSpec<I, P> spec) {
        this.problem = problem;
        this.instance = instance;
        this.spec = spec;
    }

    public static <I, P> Run<I, P> of(Problem<I, P> problem, I instance, SolverSpec<I, P> spec) {
        return new Run<>(problem, instance, spec);
    }

    /** The result of a plan that was made elsewhere: {@code invalid} if the checker refuses it, and with the problem's own bound. */
    public static <I, P> Result<P> check(Problem<I, P> problem, I instance, P plan) {
        Ledger<I, P> ledger = new Ledger<>(problem, instance, Budget.ofSeconds(1), result -> {}, null);
        ledger.plan(plan);
        return ledger.close();
    }

    /** Receives the result so far after each better plan or bound, on the solver's thread and one at a time. */
    public Run<I, P> onProgress(Consumer<Result<P>> receiver) {
        observer = receiver;
        return this;
    }

    /** Receives the lines of the run's log: its progress and the engine's own. SCIP writes its own to standard output instead. */
    public Run<I, P> onLog(Consumer<String> receiver) {
        log = receiver;
        return this;
    }

    /** Receives what a crashing solver throws, for a log. */
    public Run<I, P> onCrash(Consumer<Throwable> receiver) {
        crashes = receiver;
        return this;
    }

    /**
     * Gives the solver a plan to begin from.
     *
     * @throws InputException if the solver takes no start, or the checker refuses the plan
     */
    public Run<I, P> startingFrom(P plan) {
        if (!(spec.solver() instanceof WarmStartSolver)) {
            throw new InputException("solver " + spec.solver().name() + " cannot start from a plan");
        }
        Verdict verdict = problem.check(instance, plan);
        if (!verdict.valid()) {
            throw new InputException(
                    "the start is not a valid plan: " + verdict.faults().get(0));
        }
        start = plan;
        return this;
    }

    /** Where the instance proves infeasible, this solver gets up to 10 s of the time that is left to look for a {@link Result#partialPlan}. */
    public Run<I, P> withPartialPlanBy(SolverSpec<I, P> solver) {
        partialSolver = solver;
        return this;
    }

    /** Cancels the solver once it has a plan and this much time has passed. Zero stops at the first plan. */
    public Run<I, P> stoppingAfter(double seconds) {
        stopAfterSeconds = seconds;
        return this;
    }

    /** Limits the resident memory of this process and its outside programs, where the system reports it. The default is 85 % of the machine's. */
    public Run<I, P> withMemoryLimit(long megabytes) {
        memoryLimitMb = megabytes;
        return this;
    }

    /**
     * Solves, and returns within 2 s + 5 % of the time limit or within 2 s of cancellation. A solver that has not stopped by
     * then is left behind on a daemon thread, and the status is {@code killed}.
     *
     * @throws InputException if the solver refuses the instance or its parameters
     */
    public Result<P> solve(Budget budget) {
        Budget own = budget.withOwnCancellation();
        Ledger<I, P> ledger = new Ledger<>(problem, instance, own, observer, log == null ? null : new RunLog(log));
        Optional<String> reason = problem.whyInfeasible(instance);
        if (reason.isPresent()) {
            ledger.infeasible(reason.get());
        } else {
            search(budget, own, ledger);
        }
        if (partialSolver != null && ledger.wantsPartialPlan()) {
            searchPartial(partialSolver, budget, ledger);
        }
        return ledger.close();
    }

    private void search(Budget budget, Budget own, Ledger<I, P> ledger) {
        List<String> unknown = problem.addedFields(instance).stream()
                .filter(field -> !spec.solver().knownFields().contains(field))
                .sorted()
                .toList();
        if (!unknown.isEmpty()) {
            ledger.distrust("solver " + spec.solver().name() + " does not know " + String.join(" or ", unknown)
                    + ", so it proves nothing here");
        }

        AtomicReference<InputException> refusal = new AtomicReference<>();
        Thread worker = new Thread(null, () -> work(own, ledger, refusal), "cutlab-solver", STACK_BYTES);
        worker.setDaemon(true);
        try (Budget.Registration ignored = budget.onCancel(own::cancel)) {
            worker.start();
            watch(worker, own, ledger);
        }
        InputException refused = refusal.get();
        if (refused != null) {
            throw refused;
        }
    }

    private void searchPartial(SolverSpec<I, P> solver, Budget budget, Ledger<I, P> ledger) {
        ShopFloor<I, P> floor = problem.shopFloor();
        Budget own = Budget.ofSeconds(
                        Math.max(LEAST_PARTIAL_SECONDS, Math.min(MOST_PARTIAL_SECONDS, budget.remainingSeconds())))
                .withThreads(budget.threads())
                .withSeed(budget.seed());
        try (Budget.Registration ignored = budget.onCancel(own::cancel)) {
            floor.forPartialPlans(instance)
                    .flatMap(relaxed -> of(problem, relaxed, solver)
                            .onCrash(crashes)
                            .solve(own)
                            .plan())
                    .ifPresent(plan -> ledger.keep(new Outcome.Partial<>(
                            plan,
                            "the fullest partial plan that " + solver + " found lacks "
                                    + floor.missing(instance, plan))));
        }
    }

    private void work(Budget budget, Ledger<I, P> ledger, AtomicReference<InputException> refusal) {
        try {
            I subject = problem.forSolvers(instance);
            if (start != null && spec.solver() instanceof WarmStartSolver<I, P> warm) {
                ledger.plan(start);
                ledger.accept(warm.solveFrom(start, subject, spec.parameters(), budget, ledger));
            } else {
                ledger.accept(spec.solver().solve(subject, spec.parameters(), budget, ledger));
            }
        } catch (Budget.OverException e) {
            ledger.accept(Outcome.reported());
        } catch (InputException e) {
            refusal.set(e);
        } catch (RunFailure e) {
            ledger.fail(e.status(), String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            ledger.fail(Status.OUT_OF_MEMORY, "out of memory: " + e.getMessage());
        } catch (RuntimeException | Error e) {
            Optional<String> unloaded = Natives.whyNotLoaded(e);
            ledger.fail(
                    Status.ERROR,
                    unloaded.or(() -> e.toString().lines().findFirst()).orElse(""));
            if (unloaded.isEmpty()) {
                crashes.accept(e);
            }
        }
    }

    private void watch(Thread worker, Budget budget, Ledger<I, P> ledger) {
        double giveUp = budget.limitSeconds() * (1 + GRACE_SHARE) + GRACE_SECONDS;
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            double now = budget.elapsedSeconds();
            checkMemory(ledger);
            if (interrupted
                    || budget.isCancelled()
                    || ledger.hasFailed()
                    || (now >= stopAfterSeconds && ledger.hasPlan())) {
                giveUp = Math.min(giveUp, now + GRACE_SECONDS);
                budget.cancel();
            } else if (budget.isOver()) {
                budget.cancel();
            }
            if (now > giveUp && worker.isAlive()) {
                ledger.fail(Status.KILLED, "the solver did not stop in time");
                break;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void checkMemory(Ledger<I, P> ledger) {
        try {
            long resident = Memory.residentMb() + Memory.programsMb();
            // Asking for the machine's memory takes longer than many a run.
            memoryLimitMb = memoryLimitMb == null && resident > SMALL_MB
                    ? Long.valueOf(Memory.machineMb() * 85 / 100)
                    : memoryLimitMb;
            if (memoryLimitMb != null && resident > memoryLimitMb) {
                ledger.fail(Status.OUT_OF_MEMORY, "the memory limit of " + memoryLimitMb + " MB was passed");
            }
        } catch (OutOfMemoryError e) {
            // The solver has filled the heap. It meets the same error, and reports it once its model is freed.
        }
    }
}
