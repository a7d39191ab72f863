package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutlab.experiments.internal.cli.Invocation.EXAMPLE;
import static org.cutlab.experiments.internal.cli.Invocation.RESULT;
import static org.cutlab.experiments.internal.cli.Invocation.STORED;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final Path CASES = Path.of("src/test/claims");

    @TempDir
    Path folder;

    /** The plan delivers 9587.5 from a stock of 17600 that comes 7 days early. */
    @ParameterizedTest
    @CsvSource({"example.json, result.json", "example, result.json", "example.json, full-result.json"})
    void storedFilesStillOpen(String instance, String result) {
        Invocation check = Invocation.of("check", STORED.resolve(instance), STORED.resolve(result));
        assertThat(check.out())
                .startsWith("valid")
                .contains(
                        "objective -1390.9825", "stock cost 5280", "shortfall cost 1338.75", "scheduling cost 40.2675");
        assertThat(check.err()).isEmpty();
        assertThat(check.exit()).isZero();
    }

    @Test
    void listsEveryBrokenRule() {
        Invocation check = Invocation.of(
                "check",
                EXAMPLE,
                Invocation.edited(RESULT, folder, "83.5, \"items\": {\"o1\": 2}", "250, \"items\": {\"o1\": 9}"));
        assertThat(check.out())
                .contains(
                        "7 faults",
                        "the length 250 is outside",
                        "above the stock's width",
                        "above maxPartitions",
                        "above the stock's length",
                        "order o1: the area");
        assertThat(check.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            -1390.9825    ~ -1391                     ~ the stated objective -1391 differs
            6659.0175     ~ 6659.1                    ~ the stated cost 6659.1 differs
            "bound": null ~ "bound": -1390            ~ the bound -1390 lies above
            "bound": null ~ "bound": -2000, "gap": 1  ~ the stated gap 1 differs
            "feasible"    ~ "infeasible"              ~ the status is infeasible
            "feasible"    ~ "optimal"                 ~ the status is optimal
            "ffms"        ~ "ff"                      ~ differs from the plan's, -1431.25
            """)
    void failsAFalseClaim(String from, String to, String fault) {
        Invocation check = Invocation.of("check", EXAMPLE, Invocation.edited(RESULT, folder, from, to));
        assertThat(check.out()).startsWith("invalid").contains(fault);
        assertThat(check.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "objective, objectve, did you mean 'objective'?",
        "ffms, fms, unknown variant",
        "s1, s9, no stock 's9'",
        "levels, level, did you mean 'levels'?"
    })
    void refusesAMalformedResult(String from, String to, String cause) {
        Invocation.of("check", EXAMPLE, Invocation.edited(RESULT, folder, from, to))
                .assertRefused("edited-result.json", cause);
    }

    /** Coils of count-coils-gap, whose constant part is 2.8e10: 2 are the fewest, and a length of 20000001 overdelivers. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            2 ~ 20000000 ~ "status": "optimal", "bound": -27999999998, "cost": 2 ~ 0 ~ cost 2.0000
            3 ~ 20000000 ~ "status": "feasible", "bound": -27999999998, "gap": 50 ~ 0 ~ cost 3.0000
            3 ~ 20000000 ~ "status": "optimal", "bound": -27999999998 ~ 1 ~ the status is optimal, but the bound
            2 ~ 20000000 ~ "bound": -27999999997 ~ 1 ~ the bound -27999999997 lies above
            3 ~ 20000000 ~ "objective": -27999999998 ~ 1 ~ the stated objective -27999999998 differs
            2 ~ 20000000 ~ "cost": 1 ~ 1 ~ the stated cost 1 differs
            3 ~ 20000000 ~ "cost": 0 ~ 1 ~ the stated cost 0 differs
            2 ~ 20000001 ~ "objective": -28000001398, "bound": -27999999998 ~ 0 ~ unearned reward 1400
            3 ~ 20000001 ~ "status": "optimal", "bound": -28000001397 ~ 1 ~ without its unearned reward
            """)
    void countsCoilsAtAPriceOfOne(int coils, int length, String claims, int exit, String text) {
        List<String> items = coils == 2
                ? List.of("'o400': 1, 'o300': 2", "'o400': 1, 'o300': 2")
                : List.of("'o400': 2", "'o300': 3", "'o300': 1");
        String stocks = items.stream()
                .map(level -> "{'stock': 's', 'levels': [{'length': " + length + ", 'items': {" + level + "}}]}")
                .collect(Collectors.joining(", "));
        TextFiles.write(folder.resolve("r.json"), ("{" + claims + ", 'stocks': [" + stocks + "]}").replace('\'', '"'));
        Invocation check = Invocation.of("check", CASES.resolve("count-coils-gap.json"), folder.resolve("r.json"));
        assertThat(check.out()).contains(text);
        assertThat(check.exit()).isEqualTo(exit);
    }

    /** The file was made by a release, and must never be made anew. It gives the cost of its two coils as 0. */
    @Test
    void aReleasedResultThatCountsCoilsStaysValid() {
        Invocation check = Invocation.of(
                "check", CASES.resolve("count-coils-gap.json"), "src/test/stored/2026-12/count-coils-gap-result.json");
        assertThat(check.out()).contains("cost 2.0000");
        assertThat(check.exit()).isZero();
    }

    /** Order a makes two layers of 21,015 each, which need no filling. A filling of 400 is under a millionth of the beams. */
    @Test
    void aGlulamPlanIsOptimalOnlyWhenItsFillingMeetsTheBound() {
        Path instance = CASES.resolve("glulam-optimal.json");
        Path result = folder.resolve("r.json");
        assertThat(Invocation.of("solve", instance, "--solver", "hierarchical", "--out", result)
                        .out())
                .contains("status feasible", "objective 400.0000");
        assertThat(Invocation.of("check", instance, Invocation.edited(result, folder, "\"feasible\"", "\"optimal\""))
                        .out())
                .contains("the status is optimal, but the bound 0 lies below");
        assertThat(Invocation.of("solve", instance, "--out", result).out())
                .contains("status optimal", "objective 0.0000");
        assertThat(Invocation.of("check", instance, Invocation.edited(result, folder, "\"bound\": 0", "\"bound\": 400"))
                        .out())
                .contains("the bound 400 lies above");
    }

    @Test
    void failsAResultWithoutAPlan() {
        TextFiles.write(folder.resolve("r.json"), "{\"status\": \"unknown\", \"stocks\": []}");
        Invocation check = Invocation.of("check", EXAMPLE, folder.resolve("r.json"));
        assertThat(check.out()).contains("holds no plan");
        assertThat(check.exit()).isEqualTo(1);
    }
}
