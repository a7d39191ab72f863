package org.cutlab.experiments.internal.experiment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.SolverSpec;
import org.cutlab.experiments.internal.plugins.PluginHashes;
import org.cutlab.experiments.internal.plugins.Plugins;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.TextFiles;

/**
 * An experiment whose instances are read and whose solvers are known to exist.
 *
 * @param copies each instance's text
 * @param sbatchArguments from the {@code slurm} section
 */
public record Experiment(Manifest manifest, Map<InstanceRef, String> copies, List<String> sbatchArguments) {
    private static final long MOST_RUNS = 1_000_000;

    /**
     * Reads an experiment file and all that it names.
     *
     * @throws InputException with every error found
     */
    public static Experiment read(Path file, Plugins plugins, ReadOptions options) {
        return new Reader(file, plugins.registry(), new PluginHashes(plugins), options).read();
    }

    private static final class Reader {
        private final Path file;
        private final Registry registry;
        private final PluginHashes plugins;
        private final ReadOptions options;
        private final Faults faults = new Faults();

        Reader(Path file, Registry registry, PluginHashes plugins, ReadOptions options) {
            this.file = file;
            this.registry = registry;
            this.plugins = plugins;
            this.options = options;
        }

        Experiment read() {
            String text = TextFiles.read(file);
            ExperimentFile said = ExperimentFile.parse(text, file.toString(), faults);
            Path base = Objects.requireNonNullElse(file.getParent(), Path.of(""));
            Map<Path, Path> files = new LinkedHashMap<>();
            for (String pattern : said.instances()) {
                noting(
                        "instances",
                        () -> Globs.instances(base, pattern)
                                .forEach(match ->
                                        files.putIfAbsent(match.toAbsolutePath().normalize(), match)));
            }
            Set<Problem<?, ?>> problems = new LinkedHashSet<>();
            if (said.problem().isEmpty()) {
                files.values().forEach(match -> noting("instances", () -> problems.add(registry.problemOf(match))));
            } else {
                noting("problem", () -> problems.add(registry.problem(said.problem())));
            }
            if (problems.size() > 1) {
                faults.add(
                        file + ", instances",
                        "an experiment has one problem, not "
                                + problems.stream().map(Problem::name).toList());
            }
            if (problems.size() != 1) {
                faults.throwIfAny();
            }
            return expand(problems.iterator().next(), said, List.copyOf(files.values()), text);
        }

        private <I, P> Experiment expand(Problem<I, P> problem, ExperimentFile said, List<Path> files, String text) {
            Map<InstanceRef, String> copies =
                    InstanceCopies.read(problem, files, options, error -> faults.add(file + ", instances", error));
            List<String> known = problem.variants();
            List<String> variants = said.variants().isEmpty() ? List.of(known.get(known.size() - 1)) : said.variants();
            variants.stream()
                    .filter(variant -> !known.contains(variant))
                    .forEach(variant -> faults.add(file + ", variants", Spelling.unknown("variant", variant, known)));
            Map<String, SolverRef> solvers = new LinkedHashMap<>();
            for (String line : said.solvers()) {
                noting(
                        "solvers",
                        () -> SolverGrid.expand(registry, problem, line).forEach(spec -> add(problem, spec, solvers)));
            }
            said.labels()
                    .forEach((label, spec) ->
                            noting("labels", () -> label(label, registry.solver(problem, spec), solvers)));
            if ((double) copies.size()
                            * variants.size()
                            * solvers.size()
                            * said.seeds().size()
                    > MOST_RUNS) {
                faults.add(file.toString(), "more than " + MOST_RUNS + " runs");
            }
            faults.throwIfAny();
            Manifest manifest = new Manifest(
                    TextFiles.stem(file),
                    text,
                    List.copyOf(copies.keySet()),
                    variants,
                    List.copyOf(solvers.values()),
                    said.seeds(),
                    said.limits());
            return new Experiment(manifest, copies, said.sbatchArguments());
        }

        private static void label(String label, SolverSpec<?, ?> spec, Map<String, SolverRef> solvers) {
            SolverRef named = solvers.get(configuration(spec));
            if (named == null) {
                throw new InputException(label + " stands for " + spec + ", which is not among the solvers");
            }
            if (!named.label().equals(named.spec())) {
                throw new InputException(spec + " has two labels, " + named.label() + " and " + label);
            }
            solvers.put(
                    named.configuration(), new SolverRef(named.spec(), named.configuration(), named.plugin(), label));
        }

        private static String configuration(SolverSpec<?, ?> spec) {
            return spec.solver().name()
                    + spec.parameters().identity().entrySet().stream()
                            .map(e -> e.getKey() + "=" + e.getValue())
                            .collect(Collectors.joining(",", ":", ""));
        }

        private void add(Problem<?, ?> problem, SolverSpec<?, ?> spec, Map<String, SolverRef> solvers) {
            String configuration = configuration(spec);
            SolverRef twin = solvers.putIfAbsent(
                    configuration, new SolverRef(spec.toString(), configuration, plugins.of(problem, spec)));
            if (twin != null) {
                options.warn(file + ", solvers: " + spec + " is the same as " + twin.spec() + ", and is left out");
            }
        }

        private void noting(String key, Runnable step) {
            try {
                step.run();
            } catch (InputException e) {
                faults.add(file + ", " + key, String.valueOf(e.getMessage()));
            }
        }
    }
}
