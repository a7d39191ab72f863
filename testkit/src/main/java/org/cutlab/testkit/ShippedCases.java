package org.cutlab.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;

/** The contract's instances for woodboard, precast and glulam. Each file says why its optimum is one. */
final class ShippedCases {
    private ShippedCases() {}

    static <I> List<KnownCase<I>> known(Problem<I, ?> problem) {
        JsonNode file = file(problem);
        try {
            Path copy = Files.createTempFile("instance", ".json");
            try {
                TextFiles.write(copy, file.path("instance").toString());
                return List.of(new KnownCase<>(
                        problem.read(copy, ReadOptions.defaults()),
                        OptionalDouble.of(file.path("optimum").asDouble())));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <I> I large(Problem<I, ?> problem) {
        return generated(problem, file(problem).path("largeSize").asInt());
    }

    static <I> I generated(Problem<I, ?> problem, int size) {
        Generator<I> generator = problem.generator();
        return generator.generate(size, 1, 1, Parameters.parse(generator.parameters(), ""));
    }

    private static JsonNode file(Problem<?, ?> problem) {
        String name = "known/" + problem.name() + ".json";
        if (ShippedCases.class.getResource(name) == null) {
            throw new IllegalArgumentException("the test kit has no instances of " + problem.name()
                    + "; give your own, or for coil extend SolverContract");
        }
        return Json.parse(ReferenceCase.resource(name), name);
    }
}
