package org.cutlab.experiments.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutlab.core.ExportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.internal.ModelLanguage;
import org.cutlab.io.internal.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a solver's model for another engine, such as Gurobi or CPLEX.",
        sortOptions = false,
        footer =
                "%nExample:%n  cutlab export instances/suites/generated/n04-01.json --solver cp-sr:engine=cpsat --out m.pbtxt")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
    @Option(
            names = "--solver",
            completionCandidates = SolverNames.class,
            required = true,
            paramLabel = "SPEC",
            description = "name or name:key=value,key=value.")
    private String solver;

    @Option(names = "--variant", paramLabel = "V", description = "ff, ffm or ffms. Default: ffms.")
    private @Nullable String variant;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The ending picks the format: .mps or .lp for a MIP, .pb or .pbtxt for a CP-SAT model,"
                    + " .mzn for MiniZinc.")
    private Path out;

    @Mixin
    private InstanceArgument input;

    @Override
    public Integer call() {
        export(input.problem());
        return Exit.DONE;
    }

    private <I, P> void export(Problem<I, P> problem) {
        SolverSpec<I, P> spec = input.registry().solver(problem, solver);
        if (!(spec.solver() instanceof ExportingSolver<I, P> exporter)) {
            List<String> able = input.registry().solvers(problem).stream()
                    .filter(other -> other instanceof ExportingSolver)
                    .map(Solver::name)
                    .toList();
            throw new InputException("solver " + spec.solver().name() + " has no model to export"
                    + (able.isEmpty() ? "" : "; choose from " + String.join(", ", able)));
        }
        I instance = input.read(problem, variant);
        input.outputs(problem, instance).claim(out);
        byte[] model = exporter.export(instance, spec.parameters(), TextFiles.extension(out));
        TextFiles.write(out, model);
        ModelLanguage.warningIn(new String(model, StandardCharsets.ISO_8859_1))
                .ifPresent(warning -> input.warn(out + ": " + warning));
    }
}
