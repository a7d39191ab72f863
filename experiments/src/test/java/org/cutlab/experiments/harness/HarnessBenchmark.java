package org.cutlab.experiments.harness;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.core.Budget;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.internal.process.Scratch;
import org.cutlab.core.internal.process.Tool;
import org.cutlab.experiments.internal.experiment.Experiment;
import org.cutlab.experiments.internal.plugins.Plugins;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.TextFiles;

/**
 * Measures what the harness adds to a run, and the time of a report over 12,276 runs. {@code experiments/measure-harness}
 * starts it from the repository's root. Both are wall times of whole {@code ./cutlab} commands.
 */
public final class HarnessBenchmark {
    private static final int SOLVERS = 31;
    private static final int TRACE_POINTS = 50;

    private HarnessBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path root = arguments.length > 0 ? Path.of(arguments[0]) : scratch.root();
            overhead(root);
            report(root);
        }
    }

    /** First-fit loads OR-Tools for its LP, and is otherwise over at once. */
    private static void overhead(Path root) throws IOException {
        Path file = experiment(root, "generated/n{04,16,64}-*.json", "variants: [ff]");
        double wall = seconds("run", file.toString(), "--out", root + "/overhead", "--no-report");
        Folder folder = new Folder(root.resolve("overhead"));
        List<Task> tasks = folder.manifest().tasks();
        double solving = tasks.stream()
                .mapToDouble(task -> folder.record(task).orElseThrow().number("seconds"))
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%d runs: %.2f s each, of which %.2f s in the solver and %.2f s in the harness%n",
                tasks.size(),
                wall / tasks.size(),
                solving / tasks.size(),
                (wall - solving) / tasks.size());
    }

    /** Every shipped instance in every variant, with first-fit's plan stored under each of 31 names and 2 seeds. */
    private static void report(Path root) {
        Registry registry = Registry.load();
        Experiment read = Experiment.read(
                experiment(root, "*/*.json", "variants: [ff, ffm, ffms]"),
                new Plugins(List.of(), List.of(), registry),
                ReadOptions.defaults());
        Manifest real = read.manifest();
        List<SolverRef> solvers = IntStream.rangeClosed(1, SOLVERS)
                .mapToObj(i -> new SolverRef("copy-" + i, "copy-" + i, ""))
                .toList();
        Manifest manifest =
                new Manifest("load", "", real.instances(), real.variants(), solvers, List.of(1, 2), real.limits());
        Folder folder = new Folder(root.resolve("report"));
        folder.prepare(manifest, read.copies());
        Map<String, ObjectNode> results = new HashMap<>();
        Random random = new Random(1);
        for (Task task : manifest.tasks()) {
            ObjectNode json = results.computeIfAbsent(
                    task.instance().hash() + task.variant(), key -> solve(new Coil(), registry, folder, task));
            ArrayNode trace = json.put("run", task.id()).putArray("trace");
            double time = 0;
            for (int left = TRACE_POINTS - 1; left >= 0 && json.hasNonNull("objective"); left--) {
                time += random.nextDouble();
                trace.addArray()
                        .add(time)
                        .add(json.path("objective").asDouble()
                                + left * json.path("cost").asDouble() / 100)
                        .addNull();
                json.put("firstPlanSeconds", trace.path(0).path(0).asDouble()).put("bestPlanSeconds", time);
            }
            folder.commit(task, new RunRecord(json, Status.FEASIBLE), "a line of a solver's log\n".repeat(20));
        }
        System.out.printf(
                Locale.ROOT,
                "%d runs: %.1f s for the report%n",
                manifest.tasks().size(),
                seconds("report", folder.root().toString()));
    }

    private static <I, P> ObjectNode solve(Problem<I, P> problem, Registry registry, Folder folder, Task task) {
        I instance = problem.withVariant(
                problem.read(folder.instanceFile(task.instance()), ReadOptions.defaults()), task.variant());
        SolverSpec<I, P> spec = registry.solver(problem, "first-fit");
        Budget budget = Budget.ofSeconds(task.limits().seconds());
        return ResultFile.toJson(
                problem, instance, spec, budget, Run.of(problem, instance, spec).solve(budget));
    }

    private static Path experiment(Path root, String instances, String variants) {
        Path file = root.resolve("experiment.yaml");
        TextFiles.write(
                file,
                "instances: ['" + Path.of("instances/suites").toAbsolutePath() + "/" + instances
                        + "']\nsolvers: [first-fit]\ntimeLimit: 60\n" + variants);
        return file;
    }

    private static double seconds(String... arguments) {
        long start = System.nanoTime();
        Tool.run(Stream.concat(Stream.of("./cutlab"), Stream.of(arguments)).toList());
        return (System.nanoTime() - start) / 1e9;
    }
}
