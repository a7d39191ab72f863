package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutlab.core.Problem;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.io.internal.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description =
                "Checks a result's plan and stated figures under the variant that it names. Lists every fault, or prints the cost's parts.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab check instances/suites/generated/n08-01.json r.json")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private InstanceArgument input;

    @CommandLine.Parameters(index = "1", paramLabel = "RESULT", description = "The result file.")
    private Path file;

    @Override
    public Integer call() {
        return check(input.problem());
    }

    private <I, P> int check(Problem<I, P> problem) {
        PrintWriter out = command.commandLine().getOut();
        StoredResult<I, P> stored = StoredResult.read(problem, input.read(problem, null), file, input::warn);
        if (stored.plan().isEmpty()) {
            out.println(file + " holds no plan"
                    + stored.claims()
                            .status()
                            .map(status -> "; its status is " + status.label())
                            .orElse(""));
            return Exit.FAILED;
        }
        if (stored.partial()) {
            List<String> broken =
                    problem.checkPartial(stored.instance(), stored.plan().get());
            out.println(
                    broken.isEmpty()
                            ? "partial: the plan leaves demand unmet, and keeps every other rule"
                            : "partial and invalid");
            broken.forEach(out::println);
            return Exit.FAILED;
        }
        Verdict verdict = problem.check(stored.instance(), stored.plan().get());
        Tolerances tolerances = Tolerances.of(problem, stored.instance());
        List<String> faults = new ArrayList<>(verdict.faults());
        faults.addAll(stored.claims().refutedBy(verdict, tolerances));
        if (!faults.isEmpty()) {
            out.println("invalid: " + faults.size() + (faults.size() == 1 ? " fault" : " faults"));
            faults.forEach(out::println);
            return Exit.FAILED;
        }
        out.println("valid");
        Summary summary = new Summary(out);
        summary.line("variant", problem.variantOf(stored.instance()));
        summary.line("objective", Numbers.amount(verdict.objective()));
        summary.line("cost", Numbers.amount(tolerances.cost(verdict.objective())));
        summary.parts(verdict);
        problem.shopFloor().summary(stored.instance(), stored.plan().get()).forEach(summary::line);
        return Exit.DONE;
    }
}
