package org.cutlab.experiments.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Status;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.internal.store.BestKnown;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Numbers;

/** Reads the stored runs of one instance and variant, and checks each plan again. */
final class Audit<I, P> {
    /** A task, and the folder whose manifest names it. */
    record Entry(Folder folder, Task task) {}

    private final Problem<I, P> problem;
    private final I instance;
    private final Tolerances tolerances;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<JsonNode, JsonNode> environments = new HashMap<>();

    private Audit(Problem<I, P> problem, I instance) {
        this.problem = problem;
        this.instance = instance;
        this.tolerances = Tolerances.of(problem, instance);
    }

    /**
     * Reads the instance from the folder's copy.
     *
     * @throws InputException if the copy is missing or has been changed
     */
    static <I, P> Audit<I, P> of(Problem<I, P> problem, Folder folder, Task task) {
        Path file = folder.instanceFile(task.instance());
        if (!folder.holdsIntact(task.instance())) {
            throw new InputException(file + ": the copy of " + task.instance().name()
                    + " is missing or changed; cutlab run restores it");
        }
        return new Audit<>(
                problem,
                problem.withVariant(
                        problem.read(file, ReadOptions.defaults().withWarnings(givenAtTheRun -> {})), task.variant()));
    }

    static Audit<?, ?> of(Observation run, Registry registry) {
        return of(registry.problem(run.task().instance().problem()), run.folder(), run.task());
    }

    /** A run that several folders hold is checked in each, and counts once. */
    Optional<Case> check(String label, List<Entry> entries, List<Observation> published, BestKnown store) {
        List<Observation> runs = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                entry.folder().record(entry.task()).ifPresent(record -> runs.add(observe(entry, record)));
            } catch (InputException e) {
                findings.add(new Finding(
                        entry.task() + ": the record is damaged, and cutlab run repeats the run: " + e.getMessage(),
                        List.of()));
            }
        }
        Map<String, Observation> once = new LinkedHashMap<>();
        Known known = known(store, entries.get(0).task(), runs);
        runs.addAll(runs.isEmpty() ? List.of() : published);
        Contradictions.settle(runs, known, tolerances, findings::add)
                .forEach(run -> once.putIfAbsent(run.task().id(), run));
        return once.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Case.of(label, tolerances, problem.simpleBound(instance), known, List.copyOf(once.values())));
    }

    /** A stored result counts only if its plan passes the checker and no plan refutes its bound. */
    private Known known(BestKnown store, Task task, List<Observation> runs) {
        String file =
                store.file(task.instance(), task.variant()).map(Path::toString).orElse("");
        try {
            Optional<ObjectNode> stored = store.find(task.instance(), task.variant());
            if (stored.isEmpty()) {
                return Known.NOTHING;
            }
            Verdict verdict = problem.planFromJson(instance, stored.get(), file)
                    .map(plan -> problem.check(instance, plan))
                    .filter(Verdict::valid)
                    .orElseThrow(() -> new InputException(file + ": holds no plan that the checker accepts"));
            double bound = RunRecord.number(stored.get().path("bound"));
            double least = runs.stream()
                    .filter(Observation::hasPlan)
                    .mapToDouble(Observation::earned)
                    .reduce(Tolerances.earned(verdict), Math::min);
            if (tolerances.contradicts(bound, least)) {
                throw new InputException(file + ": the bound " + Numbers.plain(bound)
                        + " lies above a checked plan's objective, " + Numbers.plain(least));
            }
            return new Known(verdict.objective(), Tolerances.earned(verdict), bound);
        } catch (InputException e) {
            findings.add(new Finding("a best known result is left out: " + e.getMessage(), List.of()));
            return Known.NOTHING;
        }
    }

    ObjectNode planFields(Observation run) {
        return problem.planToJson(
                instance, run.folder().record(run.task()).flatMap(this::plan).orElseThrow());
    }

    List<Finding> findings() {
        return findings;
    }

    Optional<String> draw(Observation run) {
        return run.folder().record(run.task()).flatMap(this::plan).flatMap(plan -> problem.draw(instance, plan));
    }

    private Optional<P> plan(RunRecord record) {
        return record.json().has("objective")
                ? problem.planFromJson(instance, record.json(), "the stored plan")
                : Optional.empty();
    }

    private Observation observe(Entry entry, RunRecord record) {
        Optional<Verdict> valid = Optional.empty();
        Optional<String> fault;
        try {
            Optional<Verdict> verdict = plan(record).map(plan -> problem.check(instance, plan));
            valid = verdict.filter(Verdict::valid);
            fault = verdict.flatMap(checked -> checked.faults().stream().findFirst())
                    .map(rule -> "the checker refuses the stored plan: " + rule);
        } catch (InputException e) {
            fault = String.valueOf(e.getMessage()).lines().findFirst();
        }
        JsonNode environment = environments.computeIfAbsent(record.json().path("environment"), same -> same);
        Observation run = Observation.of(entry.folder(), entry.task(), record, valid, environment);
        fault = fault.or(() -> falseClaim(run, record.number("objective")));
        fault.ifPresent(text -> findings.add(new Finding(entry.task() + ": " + text, List.of(entry.task()))));
        return fault.map(run::discredited).orElse(run);
    }

    private Optional<String> falseClaim(Observation run, double stated) {
        boolean claimsPlan = !Double.isNaN(stated)
                || Set.of(Status.OPTIMAL, Status.GRID_OPTIMAL, Status.FEASIBLE).contains(run.status());
        if (run.status() == Status.INVALID) {
            return Optional.of(run.message());
        }
        if (!run.hasPlan()) {
            return claimsPlan ? Optional.of("the record claims a plan but holds none") : Optional.empty();
        }
        if (Double.isNaN(stated) || Math.abs(stated - run.objective()) > tolerances.slack(run.objective())) {
            return Optional.of("the record gives the objective " + Numbers.plain(stated) + ", but its plan has "
                    + Numbers.plain(run.objective()));
        }
        if (run.status() == Status.OPTIMAL && !tolerances.closes(run.earned(), run.bound())) {
            return Optional.of("the record claims an optimum that its bound does not prove");
        }
        return Optional.empty();
    }
}
