package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutlab.experiments.internal.cli.Invocation.EXAMPLE;
import static org.cutlab.experiments.internal.cli.Invocation.RESULT;
import static org.cutlab.experiments.internal.cli.Invocation.STORED;

import java.nio.file.Path;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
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

    @Test
    void failsAResultWithoutAPlan() {
        TextFiles.write(folder.resolve("r.json"), "{\"status\": \"unknown\", \"stocks\": []}");
        Invocation check = Invocation.of("check", EXAMPLE, folder.resolve("r.json"));
        assertThat(check.out()).contains("holds no plan");
        assertThat(check.exit()).isEqualTo(1);
    }
}
