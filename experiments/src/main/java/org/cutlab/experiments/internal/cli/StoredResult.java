package org.cutlab.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ResultFile;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Spelling;

/** A result file, read for an instance. The instance follows the variant that the file names. */
record StoredResult<I, P>(
        Problem<I, P> problem, I instance, Path file, Optional<P> plan, boolean partial, Claims claims) {
    private static final List<String> KEYS = List.of(
            "format",
            "problem",
            "instance",
            "variant",
            "solver",
            "status",
            "objective",
            "cost",
            "bound",
            "gap",
            "thesisGap");

    static <I, P> StoredResult<I, P> read(Problem<I, P> problem, I read, Path file, Consumer<String> warnings) {
        ObjectNode json = Json.read(file);
        Faults faults = new Faults();
        Fields root = new Fields(json, file.toString(), faults);
        root.requireFormat(ResultFile.FORMAT);
        if (!root.text("problem", problem.name()).equals(problem.name())) {
            throw new InputException(
                    file + ": holds a " + root.text("problem") + " result, not a " + problem.name() + " result");
        }
        // Results may carry any further keys, so only a near miss of a key that is absent counts as a misspelling.
        List<String> absent = KEYS.stream().filter(key -> !json.has(key)).toList();
        root.keys().stream()
                .filter(key ->
                        !KEYS.contains(key) && Spelling.nearest(key, absent).isPresent())
                .forEach(key -> root.fault(Spelling.unknown("key", key, absent)));
        String variant = root.text("variant", problem.variantOf(read));
        if (!problem.variants().contains(variant)) {
            root.fault(Spelling.unknown("variant", variant, problem.variants()));
        }
        String name = root.text("instance", problem.nameOf(read));
        Claims claims = Claims.read(root);
        boolean partial = root.flag("partial", false);
        json.remove("partial");
        faults.throwIfAny();
        if (!name.equals(problem.nameOf(read))) {
            warnings.accept(
                    file + " is a result for '" + name + "', and the instance is named '" + problem.nameOf(read) + "'");
        }
        I instance = problem.withVariant(read, variant);
        return new StoredResult<>(
                problem, instance, file, problem.planFromJson(instance, json, file.toString()), partial, claims);
    }

    /**
     * The plan, once it has passed the checker under an instance's rules.
     *
     * @throws InputException if there is no such plan
     */
    P validPlan(I rules) {
        P found = plan.orElseThrow(() -> new InputException(file + ": holds no plan"));
        Faults faults = new Faults();
        (partial
                        ? problem.checkPartial(rules, found)
                        : problem.check(rules, found).faults())
                .forEach(fault -> faults.add(file + ": not a valid plan", fault));
        faults.throwIfAny();
        return found;
    }
}
