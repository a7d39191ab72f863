package org.cutlab.experiments.internal.study;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.store.BestKnown;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.experiments.internal.store.Task;

/**
 * The finished runs of one or more folders.
 *
 * @param planned how many runs the experiments have, finished or not
 * @param dropped how many finished runs are left out because an earlier folder holds them too
 */
public record Study(
        List<Manifest> manifests, int planned, int dropped, List<Section> sections, List<Finding> findings) {
    private record Checked(Optional<Case> of, List<Finding> findings) {}

    /**
     * Reads the runs that each manifest names from its folder, checks their plans and compares their claims.
     *
     * @throws InputException if an instance cannot be read
     */
    public static Study load(Map<Folder, Manifest> folders, Registry registry, BestKnown known) {
        return load(folders, List.of(), task -> true, registry, known);
    }

    /** The same for some of the runs. Published runs join where a folder has a run of their instance and variant. */
    public static Study load(
            Map<Folder, Manifest> folders,
            List<Observation> published,
            Predicate<Task> chosen,
            Registry registry,
            BestKnown known) {
        Map<List<String>, List<Audit.Entry>> cases = new LinkedHashMap<>();
        List<Task> tasks = new ArrayList<>();
        folders.forEach((folder, manifest) -> manifest.tasks().stream()
                .filter(chosen)
                .forEach(task -> {
                    tasks.add(task);
                    cases.computeIfAbsent(caseOf(task), key -> new ArrayList<>())
                            .add(new Audit.Entry(folder, task));
                }));
        List<Observation> beside = published.stream()
                .filter(run -> chosen.test(run.task()) && cases.containsKey(caseOf(run.task())))
                .toList();
        Map<List<String>, List<Observation>> besideByCase =
                beside.stream().collect(Collectors.groupingBy(run -> caseOf(run.task())));
        List<String> roster = Stream.concat(
                        folders.values().stream().flatMap(manifest -> manifest.solvers().stream()),
                        published.stream().map(run -> run.task().solver()))
                .map(SolverRef::label)
                .toList();
        Map<String, String> instances = Labels.ofInstances(tasks);
        List<Checked> checked = cases.values().stream()
                .map(entries -> check(
                        entries,
                        besideByCase.getOrDefault(caseOf(entries.get(0).task()), List.of()),
                        instances,
                        registry,
                        known))
                .toList();
        return new Study(
                List.copyOf(folders.values()),
                (int) tasks.stream().map(Task::id).distinct().count(),
                dropped(cases.values()),
                sections(
                        checked.stream().flatMap(one -> one.of().stream()).toList(),
                        Stream.concat(tasks.stream(), beside.stream().map(Observation::task))
                                .toList(),
                        roster),
                checked.stream()
                        .flatMap(one -> one.findings().stream())
                        .distinct()
                        .toList());
    }

    /** What runs must share to be compared: the instance and the variant. */
    public static List<String> caseOf(Task task) {
        return List.of(task.instance().hash(), task.variant());
    }

    private static int dropped(Collection<List<Audit.Entry>> cases) {
        List<String> finished = cases.stream()
                .flatMap(List::stream)
                .filter(entry -> Files.exists(entry.folder().recordFile(entry.task())))
                .map(entry -> Map.entry(
                        entry.folder().root().toAbsolutePath().normalize(),
                        entry.task().id()))
                .distinct()
                .map(Map.Entry::getValue)
                .toList();
        return finished.size() - new HashSet<>(finished).size();
    }

    private static Checked check(
            List<Audit.Entry> entries,
            List<Observation> published,
            Map<String, String> labels,
            Registry registry,
            BestKnown known) {
        return entries.stream()
                .filter(entry -> Files.exists(entry.folder().recordFile(entry.task())))
                .findFirst()
                .map(entry -> {
                    InstanceRef instance = entry.task().instance();
                    Audit<?, ?> audit = Audit.of(registry.problem(instance.problem()), entry.folder(), entry.task());
                    return new Checked(
                            audit.check(
                                    labels.getOrDefault(instance.hash(), instance.name()), entries, published, known),
                            audit.findings());
                })
                .orElse(new Checked(Optional.empty(), List.of()));
    }

    private static List<Section> sections(List<Case> cases, List<Task> tasks, List<String> labels) {
        Set<String> roster = new LinkedHashSet<>(labels);
        boolean severalProblems =
                tasks.stream().map(task -> task.instance().problem()).distinct().count() > 1;
        Function<Task, String> name = task -> (severalProblems ? task.instance().problem() + "-" : "") + task.variant();
        Map<String, List<ScoredRun>> scoredRuns = cases.stream()
                .flatMap(of -> of.runs().stream().map(run -> new ScoredRun(of, run, "")))
                .collect(Collectors.groupingBy(scored -> name.apply(scored.run().task())));
        List<Section> sections = new ArrayList<>();
        tasks.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .forEach((section, own) -> {
                    Map<String, String> solvers = Labels.ofSolvers(own);
                    List<ScoredRun> labelled = scoredRuns.getOrDefault(section, List.of()).stream()
                            .map(scored -> new ScoredRun(
                                    scored.of(),
                                    scored.run(),
                                    solvers.getOrDefault(
                                            Labels.rowKey(scored.run().task()), "")))
                            .toList();
                    roster.addAll(solvers.values());
                    if (!labelled.isEmpty()) {
                        sections.add(
                                new Section(section, List.copyOf(solvers.values()), List.copyOf(roster), labelled));
                    }
                });
        return sections;
    }

    /** Gives the plans of runs of this one's instance and variant as SVG, if its problem has drawings. */
    public static Function<Observation, Optional<String>> drawer(Observation run, Registry registry) {
        return Audit.of(run, registry)::draw;
    }

    public List<Case> cases() {
        return sections.stream().flatMap(section -> section.cases().stream()).toList();
    }

    public List<ScoredRun> scoredRuns() {
        return sections.stream()
                .flatMap(section -> section.scoredRuns().stream())
                .toList();
    }

    /** What a reader must know before quoting a figure. */
    public List<String> cautions() {
        return Cautions.of(this);
    }
}
