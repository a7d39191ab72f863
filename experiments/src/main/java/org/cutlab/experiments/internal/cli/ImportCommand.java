package org.cutlab.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutlab.core.Budget;
import org.cutlab.core.ImportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.Result;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.solution.SolutionFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Turns another engine's solution of an exported model into a checked result.",
        sortOptions = false,
        footer =
                "%nExample:%n  cutlab import instances/suites/generated/n04-01.json model.sol --solver mip-co --out r.json")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Callable<Integer> {
    /** The share of the cost that an engine's tolerances may explain. Its rows and whole values hold to about 1e-6. */
    private static final double TOLERANCE = 1e-5;

    private static final String SAME = "; give the instance, --solver and --variant that the model was exported with";

    @Spec
    private CommandSpec command;

    @Mixin
    private InstanceArgument input;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "A solution file of CBC, SCIP, HiGHS, Gurobi or CPLEX.")
    private Path file;

    @Option(
            names = "--solver",
            completionCandidates = SolverNames.class,
            required = true,
            paramLabel = "SPEC",
            description = "As it was given to export.")
    private String solver;

    @Option(names = "--variant", paramLabel = "V", description = "As it was given to export. Default: ffms.")
    private @Nullable String variant;

    @Option(names = "--out", required = true, paramLabel = "RESULT", description = "Write the result here.")
    private Path out;

    @Override
    public Integer call() {
        return importSolution(input.problem());
    }

    private <I, P> int importSolution(Problem<I, P> problem) {
        SolverSpec<I, P> spec = input.registry().solver(problem, solver);
        if (!(spec.solver() instanceof ImportingSolver<I, P> importer)) {
            throw new InputException(
                    "solver " + spec.solver().name() + " takes no solution file; 'cutlab solvers' marks those that do");
        }
        I instance = input.read(problem, variant);
        input.outputs(problem, instance).keeping(file).claim(out);
        double costOffset = problem.costOffset(instance);
        SolutionFile solution = SolutionFile.parse(TextFiles.read(file), file.toString())
                .orElseThrow(() -> new InputException(file + ": says that the engine found no solution"));
        ImportingSolver.Imported<P> imported = read(importer, instance, spec.parameters(), solution, costOffset);
        Result<P> result = Run.check(problem, instance, imported.plan());
        if (result.objective()
                .filter(objective -> agree(objective, imported.objective(), solution, costOffset))
                .isEmpty()) {
            input.warn("the plan does not have the engine's objective, " + Numbers.amount(imported.objective())
                    + ". Either the solution pays for a stock that it does not cut, or it is not one of this model");
        }
        new Summary(command.commandLine().getOut()).result(problem, instance, spec, result);
        ObjectNode json = ResultFile.toJson(problem, instance, spec, Budget.ofSeconds(1), result);
        // The file says nothing of how the other engine ran.
        json.remove(List.of(
                "parameters",
                "timeLimit",
                "threads",
                "seed",
                "buildSeconds",
                "firstPlanSeconds",
                "bestPlanSeconds",
                "seconds"));
        TextFiles.write(out, Json.format(json.put("importedFrom", String.valueOf(file.getFileName()))));
        return result.plan().isPresent() ? Exit.DONE : Exit.FAILED;
    }

    private <I, P> ImportingSolver.Imported<P> read(
            ImportingSolver<I, P> importer,
            I instance,
            Parameters parameters,
            SolutionFile solution,
            double costOffset) {
        ImportingSolver.Imported<P> imported;
        try {
            imported = importer.importSolution(instance, parameters, solution.values());
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage() + SAME, e);
        }
        double stated = solution.objective().orElse(imported.objective());
        if (!agree(stated, imported.objective(), solution, costOffset)) {
            throw new InputException(file + ": states the objective " + Numbers.amount(stated)
                    + ", but its values give " + Numbers.amount(imported.objective()) + " in this model" + SAME);
        }
        return imported;
    }

    /** The objective's positive terms add up to the cost at most, and its negative ones to the offset. */
    private static boolean agree(double other, double ofValues, SolutionFile solution, double costOffset) {
        double cost = Math.max(0, ofValues + costOffset);
        double rounding = solution.rounding(cost + costOffset) + solution.rounding(Math.abs(other));
        return Math.abs(other - ofValues) <= TOLERANCE * cost + rounding;
    }
}
