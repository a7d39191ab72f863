package org.cutlab.experiments.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.experiments.internal.store.Task;
import picocli.CommandLine.Option;

/** The options of {@code report} that choose some of the runs. */
final class RunFilter {
    @Option(
            names = "--solver",
            paramLabel = "PATTERN",
            description =
                    "Only solvers whose label or, without one, spec matches, as in 'cp-*'. Each of these three may be repeated, and needs --out.")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--instance", paramLabel = "PATTERN", description = "Only instances whose name matches.")
    private List<String> instances = new ArrayList<>();

    @Option(names = "--variant", paramLabel = "PATTERN", description = "Only variants that match.")
    private List<String> variants = new ArrayList<>();

    boolean isSet() {
        return !solvers.isEmpty() || !instances.isEmpty() || !variants.isEmpty();
    }

    /** @throws InputException if a pattern matches none of these tasks */
    Predicate<Task> among(List<Task> tasks) {
        return choice("--solver", solvers, task -> task.solver().label(), tasks)
                .and(choice("--instance", instances, task -> task.instance().name(), tasks))
                .and(choice("--variant", variants, Task::variant, tasks));
    }

    private static Predicate<Task> choice(
            String option, List<String> patterns, Function<Task, String> name, List<Task> tasks) {
        require(option, patterns, tasks.stream().map(name));
        Predicate<String> wanted =
                patterns.stream().map(RunFilter::matching).reduce(Predicate::or).orElse(any -> true);
        return task -> wanted.test(name.apply(task));
    }

    private static void require(String option, List<String> patterns, Stream<String> names) {
        List<String> known = names.distinct().toList();
        for (String pattern : patterns) {
            if (known.stream().noneMatch(matching(pattern))) {
                throw new InputException(option + " '" + pattern + "' matches none of "
                        + known.stream().limit(10).collect(Collectors.joining(", "))
                        + (known.size() > 10 ? " and so on" : ""));
            }
        }
    }

    /** A star stands for any text, and all else for itself. */
    private static Predicate<String> matching(String pattern) {
        return Pattern.compile(
                        Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                        Pattern.DOTALL)
                .asMatchPredicate();
    }
}
