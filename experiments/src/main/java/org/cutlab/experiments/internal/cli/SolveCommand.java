package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutlab.core.Budget;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Json;
import org.cutlab.core.internal.Numbers;
import org.cutlab.core.internal.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solves an instance and prints a summary.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "INSTANCE", description = "The instance file.")
    private Path file;

    @Option(
            names = "--solver",
            paramLabel = "SPEC",
            description = "name or name:key=value,key=value. Default: the best solver.")
    private @Nullable String solver;

    @Option(names = "--variant", paramLabel = "V", description = "ff, ffm or ffms. Default: ffms.")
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

    @Option(names = "--out", paramLabel = "FILE", description = "Write the result here, whatever its status.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Registry registry = Registry.load();
        return solve(registry, registry.problemOf(file));
    }

    private <I, P> int solve(Registry registry, Problem<I, P> problem) {
        PrintWriter printer = command.commandLine().getOut();
        SolverSpec<I, P> spec = registry.solver(problem, solver == null ? problem.defaultSolver() : solver);
        I read = problem.read(file, ReadOptions.defaults());
        I instance = variant == null ? read : problem.withVariant(read, variant);
        Budget budget = Budget.ofSeconds(timeLimit).withThreads(threads).withSeed(seed);
        Result<P> result =
                Run.of(problem, instance, spec).stoppingAfter(stopAfter).solve(budget);
        printer.println("status     " + result.status().label() + " " + result.message());
        result.objective().ifPresent(value -> printer.println("objective  " + Numbers.fixed(value, 4)));
        result.cost().ifPresent(value -> printer.println("cost       " + Numbers.fixed(value, 4)));
        result.bound().ifPresent(value -> printer.println("bound      " + Numbers.fixed(value, 4)));
        result.gap().ifPresent(value -> printer.println("gap        " + Numbers.fixed(value, 2) + " %"));
        printer.println("seconds    " + Numbers.fixed(result.seconds(), 2));
        if (out != null) {
            TextFiles.write(out, Json.format(ResultFile.toJson(problem, instance, spec, budget, result)));
        }
        if (result.status() == Status.ERROR || result.status() == Status.INVALID) {
            return Exit.FAILED;
        }
        return result.plan().isPresent() ? Exit.DONE : Exit.NO_PLAN;
    }
}
