package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.experiments.internal.exhibits.Exhibit;
import org.cutlab.experiments.internal.experiment.Experiment;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Home;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "reproduce",
        description =
                "Runs the experiments behind tables and figures of Luo (2022) and the related papers, or resumes them, and writes those. Without a name it lists them.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab reproduce table-B.2 figure-4.9 --jobs 2")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReproduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(
            paramLabel = "NAME",
            description =
                    "Such as table-B.2 or figure-4.9; ff, ffm, ffms, woodboard, precast or glulam for all from that experiment; or all.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--full",
            description =
                    "Follow the thesis's protocol: 54 instances, an hour and 16 GB a run. It is meant for --slurm.")
    private boolean full;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: runs/papers, or runs/papers-full.")
    private @Nullable Path out;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        options.validate();
        PrintWriter printer = command.commandLine().getOut();
        if (names.isEmpty()) {
            Exhibit.all().forEach(exhibit -> printer.printf("%-18s %s%n", exhibit.name(), exhibit.description()));
            return Exit.DONE;
        }
        List<Exhibit> exhibits =
                names.stream().flatMap(name -> named(name).stream()).toList();
        Path root = out != null ? out : Path.of("runs", full ? "papers-full" : "papers");
        Map<String, ExperimentRun> experimentRuns = new LinkedHashMap<>();
        exhibits.stream()
                .flatMap(exhibit -> exhibit.experiments().stream())
                .forEach(name -> experimentRuns.computeIfAbsent(file(name), file -> experimentRun(file, root)));
        double hours = experimentRuns.values().stream()
                .mapToDouble(ExperimentRun::hoursLeft)
                .sum();
        printer.println("At most " + Numbers.fixed(hours, 2) + " CPU hours are left, in the experiments "
                + String.join(", ", experimentRuns.keySet()) + ".");
        int code = Exit.DONE;
        for (ExperimentRun experimentRun : experimentRuns.values()) {
            code = Math.max(code, experimentRun.run());
        }
        if (code == Exit.DONE && !options.dryRun && !options.detach && !options.noReport) {
            write(exhibits, experimentRuns, root);
        }
        return code;
    }

    /** The full protocol runs the 28 configurations among the other methods, as the thesis does. */
    private String file(String experiment) {
        return full && experiment.equals("configurations") ? "ff" : experiment;
    }

    private ExperimentRun experimentRun(String name, Path root) {
        Path suites = Home.resolve("experiments/suites")
                .orElseThrow(() -> new InputException(
                        "reproduce needs the folder experiments/suites of a checkout or of the zip"));
        Path ofThesis = suites.resolve(full ? "thesis-full" : "thesis").resolve(name + ".yaml");
        Path file = Files.exists(ofThesis) ? ofThesis : suites.resolve(name + ".yaml");
        PluginOption none = new PluginOption();
        return new ExperimentRun(
                Experiment.read(file, none.plugins(), ReadOptions.defaults()),
                new Folder(root.resolve(name)),
                options,
                none,
                command.commandLine().getOut(),
                command.commandLine().getErr());
    }

    private void write(List<Exhibit> exhibits, Map<String, ExperimentRun> experimentRuns, Path root) {
        Map<String, Section> sections = new HashMap<>();
        experimentRuns.forEach((name, experimentRun) ->
                sections.put(name, experimentRun.study().sections().get(0)));
        for (Exhibit exhibit : exhibits) {
            List<Section> runs = exhibit.experiments().stream()
                    .map(name -> Objects.requireNonNull(sections.get(file(name))))
                    .toList();
            new TreeMap<>(exhibit.maker().apply(runs)).forEach((ending, content) -> {
                Path file = root.resolve(exhibit.name() + ending);
                TextFiles.write(file, content);
                command.commandLine().getOut().println(file);
            });
        }
    }

    /** A table may be named by its number alone. */
    private static List<Exhibit> named(String name) {
        List<Exhibit> found = Exhibit.all().stream()
                .filter(exhibit -> name.equals("all")
                        || exhibit.experiments().equals(List.of(name))
                        || exhibit.name().startsWith(name + "-")
                        || exhibit.name().equalsIgnoreCase(name)
                        || exhibit.name().equalsIgnoreCase("table-" + name))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(Spelling.unknown(
                    "table or figure",
                    name,
                    Exhibit.all().stream().map(Exhibit::name).toList()));
        }
        return found;
    }
}
