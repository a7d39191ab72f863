package org.cutlab.experiments.internal.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script that makes bash or zsh complete commands, options and solvers' names.",
        footer = "%nExample:%n  source <(cutlab completion)")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        command.commandLine().getOut().println(AutoComplete.bash("cutlab", Main.commandLine(new String[0])));
        return Exit.DONE;
    }
}
