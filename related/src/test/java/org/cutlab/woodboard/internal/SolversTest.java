package org.cutlab.woodboard.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Result;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Status;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.related.internal.Solving;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Plan;
import org.cutlab.woodboard.Saw;
import org.cutlab.woodboard.Units;
import org.cutlab.woodboard.Woodboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolversTest {
    private static final Woodboard WOODBOARD = new Woodboard();

    static Stream<String> solvers() {
        return Stream.of("svc:iterations=20", "svc-cover:iterations=20", "svc-beam:iterations=20");
    }

    private static Result<Plan> solve(String solver, String json) {
        return Solving.solve(WOODBOARD, Solving.read(WOODBOARD, json), solver);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aPartAsLargeAsTheUsableBoardFitsDespiteTheKerf(String solver) {
        Result<Plan> result = solve(
                solver,
                "{'kerf': 3.2, 'trim': 10, 'parts': [{'id': 'top', 'length': 2780, 'height': 2050, 'demand': 2}], 'boards': [{'id': 'b', 'length': 2800, 'height': 2070}]}");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().patterns())
                .singleElement()
                .extracting(Pattern::repeat)
                .isEqualTo(2);
    }

    /** The small parts fill the large board perfectly, and the small boards badly. */
    @ParameterizedTest
    @MethodSource("solvers")
    void aSmallPartLeavesTheOnlyBoardThatALargeOneFits(String solver) {
        assertThat(solve(
                                solver,
                                "{'parts': [{'id': 'small', 'length': 50, 'height': 50, 'demand': 4}, {'id': 'large', 'length': 70, 'height': 70, 'demand': 1}], 'boards': [{'id': 'big', 'length': 100, 'height': 100, 'count': 1}, {'id': 'offcut', 'length': 60, 'height': 60}]}")
                        .objective())
                .contains(100 * 100 + 4 * 60 * 60.0);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void whenBoardsRunOutTheFullestPlanIsMarkedPartial(String solver) {
        Instance instance = Solving.read(
                WOODBOARD,
                "{'parts': [{'id': 'door', 'length': 5, 'height': 10, 'demand': 5}], 'boards': [{'id': 'b', 'length': 10, 'height': 10, 'count': 2}]}");
        Result<Plan> result = Solving.solve(WOODBOARD, instance, solver);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("the boards run out", "1 of door");
        assertThat(result.plan()).isEmpty();
        ObjectNode json = ResultFile.toJson(
                WOODBOARD, instance, Solving.REGISTRY.solver(WOODBOARD, solver), Budget.ofSeconds(1), result);
        assertThat(Json.format(json))
                .contains("\"partial\": true", "\"objective\": null", "\"missing\": {\"door\": 1}", "\"repeat\": 2");
        assertThat(WOODBOARD.planFromJson(instance, json, "result")).isEmpty();
    }

    @Test
    void pricesProveAShortageThatTheAreaHides() {
        String json =
                "{'parts': [{'id': 'a', 'length': 6, 'height': 6, 'demand': 3}], 'boards': [{'id': 'b', 'length': 10, 'height': 10, 'count': 2}]}";
        assertThat(solve("svc:iterations=5", json).status()).isEqualTo(Status.UNKNOWN);
        assertThat(solve("svc-cover:iterations=5", json).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void nothingIsOverproducedUnlessAllowed(String solver) {
        String json =
                "{'parts': [{'id': 'a', 'length': 5, 'height': 5, 'demand': 7, 'extra': %d}], 'boards': [{'id': 'b', 'length': 10, 'height': 10}]}";
        assertThat(solve(solver, json.formatted(0)).verdict().orElseThrow().parts())
                .containsEntry("trimLoss", 25.0)
                .containsEntry("patterns", 2.0);
        assertThat(solve(solver, json.formatted(3)).verdict().orElseThrow().parts())
                .containsEntry("trimLoss", 0.0)
                .containsEntry("patterns", 1.0);
    }

    /** Three parts of 6 x 6 have the area of 1.08 boards. */
    @Test
    void theCoverProvesWhatTheAreaCannot() {
        String json =
                "{'parts': [{'id': 'a', 'length': 6, 'height': 6, 'demand': 3}], 'boards': [{'id': 'b', 'length': 10, 'height': 10}]}";
        assertThat(solve("svc:iterations=5", json).bound()).contains(200.0);
        assertThat(solve("svc-cover:iterations=5", json).bound()).contains(300.0);
    }

    @Test
    void theFrontTradesAreaForBoards() {
        Instance instance = Solving.read(
                WOODBOARD,
                "{'parts': [{'id': 'a', 'length': 5, 'height': 5, 'demand': 3}], 'boards': [{'id': 'b', 'length': 5, 'height': 5}, {'id': 'c', 'length': 16, 'height': 5}]}");
        assertThat(Solving.solve(WOODBOARD, instance, "svc:select=value")
                        .plan()
                        .orElseThrow()
                        .front())
                .extracting(patterns -> Measures.of(instance, patterns))
                .containsExactly(new Measures(75, 75, 0, 3, 1, 0, 0), new Measures(80, 80, 5, 1, 1, 0, 0));
    }

    @Test
    void aPartThatTheTrimMakesTooLargeIsNamed() {
        assertThatThrownBy(
                        () -> Solving.read(
                                WOODBOARD,
                                "{'trim': 10, 'parts': [{'id': 'top', 'length': 2790, 'height': 600, 'demand': 1}], 'boards': [{'id': 'b', 'length': 2800, 'height': 2070}]}"))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(
                        "parts entry 1 (top): part top (2790 x 600) fits no board once the trim of 10 is off each side");
    }

    @Test
    void tablesAreReadAsPeopleSaveThem(@TempDir Path folder) {
        TextFiles.write(
                folder.resolve("settings.csv"),
                "name;value\r\nproblem;woodboard\r\nname;k\r\nKerf (mm);3,2\r\nprecut;Yes\r\n");
        TextFiles.write(
                folder.resolve("Parts.csv"),
                "\uFEFFName;Length [mm];Width;Qty;Rotate\r\ndoor;715,5;396;12;x\r\nside;700;500;2;\r\n");
        TextFiles.write(folder.resolve("boards.csv"), "id,length,height\nb1,2800,2070\n");
        assertThat(Solving.REGISTRY.problemOf(folder)).isInstanceOf(Woodboard.class);
        assertThat(WOODBOARD.read(folder, ReadOptions.defaults()))
                .isEqualTo(
                        Solving.read(
                                WOODBOARD,
                                "{'name': 'k', 'units': {'size': 'mm'}, 'kerf': 3.2, 'precut': true, 'parts': [{'id': 'door', 'length': 715.5, 'height': 396, 'demand': 12, 'rotate': true}, {'id': 'side', 'length': 700, 'height': 500, 'demand': 2}], 'boards': [{'id': 'b1', 'length': 2800, 'height': 2070}]}"));
        TextFiles.write(folder.resolve("Parts.csv"), "id,length,height,demand,rotate\ndoor,715,396,12,maybe\n");
        assertThatThrownBy(() -> WOODBOARD.read(folder, ReadOptions.defaults()))
                .hasMessageContainingAll("Parts.csv, row 2", "maybe");
    }

    private static Instance random(Random random, int parts, int mostDemand) {
        Saw saw = new Saw(
                Units.of(0.3 * random.nextInt(2)),
                Units.of(0.5 * random.nextInt(2)),
                2 + random.nextInt(2),
                List.of(List.of(Direction.HORIZONTAL), List.of(Direction.VERTICAL), List.of(Direction.values()))
                        .get(random.nextInt(3)),
                random.nextBoolean(),
                random.nextBoolean() ? Instance.UNLIMITED : 1 + random.nextInt(3));
        return new Instance(
                "random",
                saw,
                IntStream.range(0, parts)
                        .mapToObj(i -> new Part(
                                "p" + i,
                                Units.of(2.0 + random.nextInt(14)),
                                Units.of(2.0 + random.nextInt(9)),
                                1 + random.nextInt(mostDemand),
                                random.nextBoolean(),
                                random.nextInt(2)))
                        .toList(),
                List.of(
                        new Board("any", Units.of(20), Units.of(13), Instance.UNLIMITED),
                        new Board("few", Units.of(14), Units.of(17), random.nextInt(3))));
    }

    /** The checker has seen every plan of the front, and a bound above a plan would have ended the run as invalid. */
    @Property(tries = 40, seed = "1")
    void plansKeepEveryRuleAndListEqualPatternsOnce(@ForAll long seed) {
        Instance instance = random(new Random(seed), 5, 6);
        Plan plan =
                Solving.solve(WOODBOARD, instance, "svc:iterations=5").plan().orElseThrow();
        assertThat(plan.front())
                .contains(plan.patterns())
                .allSatisfy(patterns ->
                        assertThat(patterns).extracting(Pattern::content).doesNotHaveDuplicates());
    }

    @Property(tries = 8, seed = "2")
    void theCoverIsNoWorseAndItsBoundHolds(@ForAll long seed) {
        Instance instance = random(new Random(seed), 3, 4);
        Result<Plan> cover = Solving.solve(WOODBOARD, instance, "svc-cover:iterations=5");
        assertThat(cover.objective().orElseThrow())
                .isLessThanOrEqualTo(Solving.solve(WOODBOARD, instance, "svc:iterations=5")
                        .objective()
                        .orElseThrow());
        assertThat(cover.bound().orElseThrow())
                .isLessThanOrEqualTo(Solving.solve(WOODBOARD, instance, "svc:iterations=200")
                        .objective()
                        .orElseThrow());
    }
}
