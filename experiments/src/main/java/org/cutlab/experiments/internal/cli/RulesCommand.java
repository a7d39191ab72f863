package org.cutlab.experiments.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cutlab.core.InputException;
import org.cutlab.core.Registry;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;
import org.cutlab.io.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "rules",
        description = "Lists the rules of a solver's model: id, kind and meaning.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab rules mip-co:marriage=conflict")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RulesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "SOLVER", description = "name or name:key=value,key=value.")
    private String solver;

    @Mixin
    private PluginOption plugins;

    @Override
    public Integer call() {
        Registry registry = plugins.registry();
        String name = solver.split(":", 2)[0].strip();
        List<Solver<?, ?>> all = registry.problems().stream()
                .<Solver<?, ?>>flatMap(problem -> registry.solvers(problem).stream())
                .toList();
        List<String> able = all.stream()
                .filter(known -> known instanceof RuleBasedSolver)
                .map(Solver::name)
                .toList();
        Solver<?, ?> named = all.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown("solver", name, able)));
        if (!(named instanceof RuleBasedSolver<?, ?> model)) {
            throw new InputException("solver " + name + " has no named rules; choose from " + String.join(", ", able));
        }
        List<RuleBasedSolver.Description> rules =
                model.rules(SolverSpec.of(model, solver.contains(":") ? solver.split(":", 2)[1] : "")
                        .parameters());
        int width = rules.stream().mapToInt(rule -> rule.id().length()).max().orElse(1);
        for (RuleBasedSolver.Description rule : rules) {
            command.commandLine()
                    .getOut()
                    .println(String.format(
                                    Locale.ROOT,
                                    "%-" + width + "s  %-11s  %s%s",
                                    rule.id(),
                                    rule.kind(),
                                    rule.meaning(),
                                    rule.stated() ? "" : " (off in this setting)")
                            .stripTrailing());
        }
        return Exit.DONE;
    }
}
