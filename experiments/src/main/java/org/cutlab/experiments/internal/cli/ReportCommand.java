package org.cutlab.experiments.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Manifest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description =
                "Checks stored runs again, and rebuilds the tables, figures and HTML report. Several folders are merged.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab report runs/laptop runs/cluster --out runs/all")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "DIR", arity = "1..*", description = "An experiment's folder.")
    private List<Path> roots;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: the first folder.")
    private @Nullable Path out;

    @Mixin
    private PluginOption plugins;

    @Override
    public Integer call() {
        Map<Folder, Manifest> folders = new LinkedHashMap<>();
        roots.stream().map(Folder::new).forEach(folder -> folders.put(folder, folder.manifest()));
        return Reporting.report(
                folders,
                plugins.registry(),
                out == null ? roots.get(0) : out,
                command.commandLine().getOut(),
                command.commandLine().getErr());
    }
}
