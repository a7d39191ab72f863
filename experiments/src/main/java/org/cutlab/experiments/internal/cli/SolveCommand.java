package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.Result;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description =
                "Solves an instance and prints a summary. Ctrl-C stops the search and keeps the best plan so far.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab solve instances/suites/generated/n08-01.json --out r.json --draw r.html")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--solver",
            completionCandidates = SolverNames.class,
            paramLabel = "SPEC",
            description = "name or name:key=value,key=value. Default: the best solver.")
    private @Nullable String solver;

    @Option(names = "--variant", paramLabel = "V", description = "For coil: ff, ffm or ffms. Default: ffms.")
    private @Nullable String variant;

    @Option(names = "--time-limit", paramLabel = "S", description = "Wall time in seconds. Default: 60.")
    private double timeLimit = 60;

    @Option(names = "--threads", paramLabel = "N", description = "Default: 1.")
    private int threads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--stop-after",
            paramLabel = "S",
            description = "Stop once there is a plan and this many seconds have passed.")
    private double stopAfter = Double.POSITIVE_INFINITY;

    @Option(names = "--start", paramLabel = "RESULT", description = "Begin from the plan in this result file.")
    private @Nullable Path start;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the result here, whatever its status; a cut list if the name ends in .csv. May be repeated.")
    private List<Path> outs = new ArrayList<>();

    @Option(names = "--draw", paramLabel = "FILE", description = "Draw the plan as .html or .svg.")
    private @Nullable Path drawing;

    @Mixin
    private FloorOptions floor;

    @Option(names = "--verbose", description = "Show the run's log, with the engine's own, and its statistics.")
    private boolean verbose;

    @Mixin
    private InstanceArgument input;

    @Override
    public Integer call() {
        if (!(stopAfter >= 0)) {
            throw new InputException("--stop-after must be at least 0, not " + stopAfter);
        }
        return solve(input.problem());
    }

    private <I, P> int solve(Problem<I, P> problem) {
        PrintWriter err = command.commandLine().getErr();
        SolverSpec<I, P> spec = input.registry().solver(problem, solver == null ? problem.defaultSolver() : solver);
        I instance = input.read(problem, variant);
        claim(problem, input.outputs(problem, instance));
        Run<I, P> run = Run.of(problem, instance, spec)
                .stoppingAfter(stopAfter)
                .withPartialPlanBy(input.registry().solver(problem, problem.defaultSolver()))
                .onCrash(crash -> Crash.report(crash, err));
        if (verbose) {
            run.onLog(err::println);
        }
        if (start != null) {
            run.startingFrom(
                    StoredResult.read(problem, instance, start, input::warn).validPlan(instance));
        }
        Budget budget = Budget.ofSeconds(timeLimit).withThreads(threads).withSeed(seed);
        Summary summary = new Summary(command.commandLine().getOut());
        summary.line("read", problem.describe(instance));
        try (StopSignals ignored = new StopSignals(() -> stop(budget), input::warn)) {
            Result<P> result;
            try (LiveProgress progress = new LiveProgress(err, budget)) {
                result = run.onProgress(progress::update).solve(budget);
            }

            summary.result(problem, instance, spec, result);
            summary.line("seconds", Numbers.fixed(result.seconds(), 2));
            if (verbose) {
                result.statistics().forEach((name, value) -> summary.line(name, Numbers.plain(value)));
            }
            int written = write(
                    problem,
                    instance,
                    result.plan().or(result::partialPlan),
                    Json.format(ResultFile.toJson(problem, instance, spec, budget, result)));
            if (result.status() == Status.ERROR || result.status() == Status.INVALID) {
                return Exit.FAILED;
            }
            if (written != Exit.DONE) {
                return written;
            }
            return result.plan().isPresent() ? Exit.DONE : Exit.NO_PLAN;
        }
    }

    private void stop(Budget budget) {
        command.commandLine().getErr().println("Stopping; the best plan so far is kept.");
        budget.cancel();
    }

    private void claim(Problem<?, ?> problem, Outputs outputs) {
        floor.claim(problem, outputs);
        outs.forEach(outputs::claim);
        if (drawing != null) {
            PlanFiles.requireDrawingName(drawing);
            outputs.claim(drawing);
        }
    }

    /** Returns the exit code. When a file fails, the result is kept so that the search is not lost. */
    private <I, P> int write(Problem<I, P> problem, I instance, Optional<P> plan, String result) {
        Writes writes = new Writes(command.commandLine().getErr());
        List<Path> stored = new ArrayList<>();
        for (Path out : outs) {
            if (!PlanFiles.isTable(out) && writes.attempt(out, () -> TextFiles.write(out, result))) {
                stored.add(out);
            }
        }
        outs.stream()
                .filter(PlanFiles::isTable)
                .forEach(out -> writes.attempt(out, () -> PlanFiles.listCuts(problem, instance, plan, out)));
        floor.write(problem, instance, plan, writes, input::warn);
        Path picture = drawing;
        if (picture != null && plan.isPresent()) {
            writes.attempt(picture, () -> PlanFiles.draw(problem, instance, plan.get(), picture));
        } else if (drawing != null) {
            input.warn(drawing + " is not written, as there is no plan");
        }
        if (writes.exit() != Exit.DONE) {
            writes.keep(result, stored);
        }
        return writes.exit();
    }
}
