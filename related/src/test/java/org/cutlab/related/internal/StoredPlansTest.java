package org.cutlab.related.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.cutlab.core.Problem;
import org.cutlab.glulam.Glulam;
import org.cutlab.io.internal.Json;
import org.cutlab.precast.Precast;
import org.cutlab.testkit.ProblemContract;
import org.cutlab.woodboard.Woodboard;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StoredPlansTest {
    static Stream<Arguments> problems() {
        return Stream.of(
                Arguments.of(new Woodboard(), "svc"),
                Arguments.of(new Precast(), "astar"),
                Arguments.of(new Glulam(), "hierarchical"));
    }

    /** Each of the test kit's instances has the id {@code <b>}. */
    @ParameterizedTest
    @MethodSource("problems")
    <I, P> void instancesAndPlansAreStoredWholeAndDrawnAsText(Problem<I, P> problem, String solver) throws IOException {
        I instance;
        try (InputStream file = ProblemContract.class.getResourceAsStream("known/" + problem.name() + ".json")) {
            instance = Solving.read(
                    problem,
                    Json.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8), "known")
                            .path("instance")
                            .toString());
        }
        assertThat(Solving.read(problem, Json.format(problem.toJson(instance)))).isEqualTo(instance);
        P plan = Solving.solve(problem, instance, solver).plan().orElseThrow();
        String stored = Json.format(problem.planToJson(instance, plan));
        P read = problem.planFromJson(instance, Json.parse(stored, "stored"), "stored")
                .orElseThrow();
        assertThat(Json.format(problem.planToJson(instance, read))).isEqualTo(stored);
        assertThat(problem.draw(instance, plan).orElseThrow())
                .contains("&#60;b&#62;")
                .doesNotContain("<b>");
        assertThat(problem.cutList(instance, plan).orElseThrow()).isNotEmpty();
    }
}
