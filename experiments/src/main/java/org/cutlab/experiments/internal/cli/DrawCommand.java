package org.cutlab.experiments.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "draw",
        description =
                "Draws a stored result's plan, or writes its cut list, its setup sheet or the stocks that it leaves.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab draw instances/suites/generated/n08-01.json r.json --out r.svg")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DrawCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--out", paramLabel = "FILE", description = "A drawing as .html or .svg, or a cut list as .csv.")
    private @Nullable Path out;

    @Mixin
    private FloorOptions floor;

    @Mixin
    private InstanceArgument input;

    @CommandLine.Parameters(index = "1", paramLabel = "RESULT", description = "The result file.")
    private Path file;

    @Override
    public Integer call() {
        if (out == null && floor.isEmpty()) {
            throw new InputException("give --out, --setup or --leftovers");
        }
        return draw(input.problem());
    }

    private <I, P> int draw(Problem<I, P> problem) {
        StoredResult<I, P> stored = StoredResult.read(problem, input.read(problem, null), file, input::warn);
        P plan = stored.validPlan(stored.instance());
        Outputs outputs = input.outputs(problem, stored.instance()).keeping(file);
        floor.claim(problem, outputs);
        Writes writes = new Writes(command.commandLine().getErr());
        Path target = out;
        if (target != null) {
            outputs.claim(target);
            if (PlanFiles.isTable(target)) {
                writes.attempt(target, () -> PlanFiles.listCuts(problem, stored.instance(), Optional.of(plan), target));
            } else {
                PlanFiles.requireDrawingName(target);
                writes.attempt(target, () -> PlanFiles.draw(problem, stored.instance(), plan, target));
            }
        }
        floor.write(problem, stored.instance(), Optional.of(plan), writes, input::warn);
        return writes.exit();
    }
}
