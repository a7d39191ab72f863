package org.cutlab.related.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutlab.core.Budget;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;

/** Reads and solves instances as the command line does. */
public final class Solving {
    public static final Registry REGISTRY = Registry.load();

    private Solving() {}

    /** The text may have apostrophes for quotes. */
    public static <I> I read(Problem<I, ?> problem, String json) {
        try {
            Path file = Files.createTempFile("instance", ".json");
            try {
                TextFiles.write(file, json.replace('\'', '"'));
                return problem.read(file, ReadOptions.defaults());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <I, P> Result<P> solve(Problem<I, P> problem, I instance, String spec) {
        Result<P> result = Run.of(problem, instance, REGISTRY.solver(problem, spec))
                .onCrash(Throwable::printStackTrace)
                .solve(Budget.ofSeconds(120));
        assertThat(result.status().failed())
                .as("%s on %s: %s", spec, instance, result.message())
                .isFalse();
        return result;
    }

    public static <I, P> Verdict check(Problem<I, P> problem, I instance, String result) {
        return problem.check(
                instance,
                problem.planFromJson(instance, Json.parse(result.replace('\'', '"'), "result"), "result")
                        .orElseThrow());
    }
}
