package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.experiments.internal.store.BestKnown;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.study.Improvements;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.Published;
import org.cutlab.experiments.internal.study.Study;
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

    @Option(
            names = "--best-known",
            paramLabel = "DIR",
            description = "The best known plans and bounds. Default: those shipped in results/best-known.")
    private @Nullable Path known;

    @Option(names = "--save-best", description = "Store better plans and bounds among the best known.")
    private boolean save;

    @Option(
            names = "--published",
            paramLabel = "PATH",
            description =
                    "Set the runs of a runs.csv, or of a folder such as results/thesis/ff, beside these. May be repeated, and needs --out.")
    private List<Path> published = new ArrayList<>();

    @Mixin
    private RunFilter filter;

    @Mixin
    private PluginOption plugins;

    @Override
    public Integer call() {
        Map<Folder, Manifest> folders = new LinkedHashMap<>();
        roots.stream().map(Folder::new).forEach(folder -> folders.put(folder, folder.manifest()));
        if (filter.isSet() && out == null) {
            throw new InputException(
                    "a report on some of the runs needs --out, so that it does not replace the whole one");
        }
        if (!published.isEmpty() && (out == null || save)) {
            throw new InputException(
                    save
                            ? "--save-best does not go with --published, whose runs cannot be checked again"
                            : "--published needs --out, so that the folder keeps the report of its own runs");
        }
        BestKnown store = known == null ? BestKnown.shipped() : new BestKnown(Optional.of(known));
        if (save && store.folder().isEmpty()) {
            throw new InputException("--save-best needs --best-known here");
        }
        if (!save && known != null && !Files.isDirectory(known)) {
            throw new InputException(known + ": no such folder");
        }
        List<Task> tasks = folders.values().stream()
                .flatMap(manifest -> manifest.tasks().stream())
                .toList();
        List<Observation> beside = published.stream()
                .flatMap(source -> publishedBeside(tasks, source).stream())
                .toList();
        Study study = Study.load(
                folders,
                beside,
                filter.among(Stream.concat(tasks.stream(), beside.stream().map(Observation::task))
                        .toList()),
                plugins.registry(),
                store);
        PrintWriter printer = command.commandLine().getOut();
        int code = Reporting.report(
                study,
                plugins.registry(),
                out == null ? roots.get(0) : out,
                printer,
                command.commandLine().getErr());
        if (save) {
            printer.println(
                    code == Exit.DONE
                            ? "Best known results written: " + Improvements.save(study, plugins.registry(), store)
                            : "No best known result is written after a failed check.");
        }
        return code;
    }

    private List<Observation> publishedBeside(List<Task> tasks, Path source) {
        List<Observation> runs = Published.read(source);
        Set<List<String>> cases = tasks.stream().map(Study::caseOf).collect(Collectors.toSet());
        if (runs.stream().noneMatch(run -> cases.contains(Study.caseOf(run.task())))) {
            throw new InputException(source + ": has no run on any instance and variant of "
                    + roots.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        Path holder = (Files.isDirectory(source)
                        ? source
                        : source.toAbsolutePath().resolve(".."))
                .toAbsolutePath()
                .normalize();
        if (out != null && out.toAbsolutePath().normalize().equals(holder)) {
            throw new InputException(out + ": holds the published runs; choose another --out");
        }
        return runs;
    }
}
