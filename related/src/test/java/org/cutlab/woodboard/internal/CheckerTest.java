package org.cutlab.woodboard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Json;
import org.cutlab.related.internal.Solving;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Placement;
import org.cutlab.woodboard.Plan;
import org.cutlab.woodboard.Units;
import org.cutlab.woodboard.Woodboard;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final Woodboard WOODBOARD = new Woodboard();

    /** Each part is "id x y" on one board of 10 x 10, whose demand is the number of times that it is placed. */
    private static Verdict check(String rules, String... parts) {
        Map<String, String> sizes = Map.of(
                "a",
                "4, 'height': 4",
                "b",
                "2, 'height': 2",
                "c",
                "2, 'height': 2",
                "l",
                "6, 'height': 4",
                "t",
                "4, 'height': 6");
        Map<String, Long> demands =
                Stream.of(parts).collect(Collectors.groupingBy(part -> part.substring(0, 1), Collectors.counting()));
        Instance instance = Solving.read(
                WOODBOARD,
                "{" + rules + " 'boards': [{'id': 'B', 'length': 10, 'height': 10}], 'parts': ["
                        + demands.entrySet().stream()
                                .map(part -> "{'id': '%s', 'length': %s, 'demand': %d}"
                                        .formatted(part.getKey(), sizes.get(part.getKey()), part.getValue()))
                                .collect(Collectors.joining(","))
                        + "]}");
        return Solving.check(
                WOODBOARD,
                instance,
                "{'patterns': [{'board': 'B', 'repeat': 1, 'parts': ["
                        + Stream.of(parts)
                                .map(part ->
                                        "{'part': '%s', 'x': %s, 'y': %s}".formatted((Object[]) part.split(" ", -1)))
                                .collect(Collectors.joining(","))
                        + "]}]}");
    }

    @Test
    void theKerfLiesBetweenPartsAndNotAtTheEdge() {
        assertThat(check("'kerf': 0.2, 'trim': 0.9,", "a 0.9 0.9", "a 5.1 0.9").objective())
                .isEqualTo(100);
        assertThat(check("'kerf': 0.2, 'trim': 0.9,", "a 0.9 0.9", "a 5.1 0.9").faults())
                .isEmpty();
        assertThat(check("'kerf': 0.2,", "a 0 0", "a 4.19 0").faults())
                .singleElement()
                .asString()
                .contains("no room for the kerf");
        assertThat(check("'trim': 0.9,", "a 5.11 1").faults())
                .singleElement()
                .asString()
                .contains("leaves the usable part");
    }

    @Test
    void theFirstCutMustRunTheRightWay() {
        String[] staggered = {"l 0 0", "a 6 0", "a 0 4", "l 4 4"};
        assertThat(check("'firstCut': 'horizontal',", staggered).faults()).isEmpty();
        assertThat(check("'firstCut': 'vertical',", staggered).faults())
                .containsExactly("pattern 1 cannot be cut in 2 stages with a vertical first cut");
    }

    @Test
    void theThirdStagePartsOnlyCopies() {
        String horizontal = "'firstCut': 'horizontal', ";
        assertThat(check(horizontal, "a 0 0", "b 4 0", "b 4 2").valid()).isFalse();
        assertThat(check(horizontal + "'stages': 3,", "a 0 0", "b 4 0", "b 4 2").valid())
                .isTrue();
        assertThat(check(horizontal + "'stages': 3,", "a 0 0", "b 4 0", "c 4 2").valid())
                .isFalse();
    }

    @Test
    void aPrecutIsCountedOnlyWhereItIsNeeded() {
        Verdict split = check("'firstCut': 'horizontal', 'precut': true,", "a 0 0", "b 4 0", "c 4 2");
        assertThat(split.faults()).isEmpty();
        assertThat(split.parts()).containsEntry("precuts", 1.0);
        assertThat(check("'precut': true,", "a 0 0", "b 4 0", "c 4 2").parts()).containsEntry("precuts", 0.0);
    }

    @Test
    void noRulesAllowAPinwheel() {
        assertThat(check("'stages': 3, 'precut': true,", "l 0 0", "t 6 0", "l 4 6", "t 0 4")
                        .faults())
                .singleElement()
                .asString()
                .contains("cannot be cut");
    }

    @Test
    void countsAreChecked() {
        Instance instance = Solving.read(
                WOODBOARD,
                "{'maxOpenStacks': 1, 'boards': [{'id': 'B', 'length': 9, 'height': 9, 'count': 3}], 'parts': [{'id': 'a', 'length': 4, 'height': 3, 'demand': 1, 'extra': 1}, {'id': 'b', 'length': 4, 'height': 4, 'demand': 2}]}");
        String pattern = "{'board': 'B', 'repeat': %d, 'parts': [{'part': '%s', 'x': 0, 'y': 0, 'rotated': %s}]}";
        assertThat(Solving.check(
                                WOODBOARD,
                                instance,
                                "{'patterns': ["
                                        + String.join(
                                                ",",
                                                pattern.formatted(2, "a", false),
                                                pattern.formatted(1, "b", false),
                                                pattern.formatted(1, "a", true))
                                        + "]}")
                        .faults())
                .containsExactly(
                        "pattern 2 has 2 stacks open, and the limit is 1",
                        "pattern 3: part a at (0, 0) is rotated, and must not be",
                        "board B is used 4 times, and there are 3",
                        "part a is cut 3 times, and its demand is 1 with up to 1 extra",
                        "part b is cut 1 times, and its demand is 2");
    }

    @Test
    void cutsAreListedWithTheKerfBeyondThem() {
        Instance instance = Solving.read(
                WOODBOARD,
                "{'kerf': 1, 'firstCut': 'horizontal', 'boards': [{'id': 'B', 'length': 9, 'height': 7}], 'parts': [{'id': 'a', 'length': 4, 'height': 3, 'demand': 2}]}");
        Plan plan = new Plan(List.of(
                new Pattern(0, 1, List.of(new Placement(0, 0, 0, false), new Placement(0, Units.of(5), 0, false)))));
        assertThat(Json.format(WOODBOARD.planToJson(instance, plan)).replace('"', '\''))
                .contains(
                        "'cuts': [{'stage': 1, 'x1': 0, 'y1': 3, 'x2': 9, 'y2': 3}, {'stage': 2, 'x1': 4, 'y1': 0, 'x2': 4, 'y2': 3}]");
    }
}
