package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solutions are written by hand, for two stocks alike with another between them, which the model moves to the end. */
class ImportCommandTest {
    private static final String ONE_ITEM = "c_late 1\nx_o_late_j0_1 1\ny_late_j0 8\na_o_late_j0_1 32\n";

    @TempDir
    Path folder;

    private Invocation importing(String solution, Object... options) {
        TextFiles.write(folder.resolve("i.json"), """
   {"orders": [{"id": "o", "width": 4, "minLength": 5, "maxLength": 9, "minArea": 20, "maxArea": 36, "due": 0}],
    "stocks": [{"id": "a", "width": 5, "length": 10}, {"id": "late", "width": 6, "length": 10, "available": 1},
               {"id": "b", "width": 5, "length": 10}]}
   """);
        TextFiles.write(folder.resolve("m.sol"), solution);
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "import",
                                folder.resolve("i.json"),
                                folder.resolve("m.sol"),
                                "--solver",
                                "mip-co",
                                "--out",
                                folder.resolve("r.json")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void thePlanKeepsItsStockAndLengthsAndClaimsNoMore() {
        // 0.3 · 60 + (0.72 − 0.7) · 32
        Invocation imported = importing("# Objective value = 18.64\n" + ONE_ITEM);
        assertThat(imported.err()).isEmpty();
        assertThat(imported.out()).contains("status feasible", "objective 18.6400");
        assertThat(folder.resolve("r.json"))
                .content()
                .contains("{\"stock\": \"late\", \"levels\": [{\"length\": 8, \"items\": {\"o\": 1}}]}")
                .doesNotContain("seconds");
        assertThat(Invocation.of("check", folder.resolve("i.json"), folder.resolve("r.json"))
                        .exit())
                .isZero();
    }

    @Test
    void aSolutionOfAnotherModelIsRefused() {
        importing("# Objective value = 18.64\n" + ONE_ITEM, "--variant", "ff")
                .assertRefused("states the objective 18.6400, but its values give -4.4000");
        importing(ONE_ITEM + "c_other 1\n").assertRefused("m.sol: the model has no variable c_other");
        importing("c_a 0.5\n").assertRefused("c_a is 0.5, but takes whole values from 0 to 1");
        importing("no solution available\n").assertRefused("found no solution");
    }

    /** One coil at a price of 1 delivers an area of 5e9, so the objective is 1 − 0.7 · 5e9. */
    @ParameterizedTest
    @CsvSource({
        "'# Objective value = -3499999999|c_s 1|x_o_s_j0_1 1|y_s_j0 5000000|a_o_s_j0_1 5000000000', 0",
        "'# Objective value = -3499999998|c_s 1|x_o_s_j0_1 1|y_s_j0 5000000|a_o_s_j0_1 5000000000', 2",
        "'# Objective value = -3.5e9|c_s 1|x_o_s_j0_1 1|y_s_j0 5.00000e6|a_o_s_j0_1 5.00000e9', 0"
    })
    void oneCoilMoreIsADifferenceUnlessTheFileIsTooCoarseToShowIt(String lines, int exit) {
        TextFiles.write(folder.resolve("i.json"), """
                {"orders": [{"id": "o", "width": 1000, "minLength": 5e6, "maxLength": 5e6, "minArea": 5e9, "maxArea": 5e9}],
                 "stocks": [{"id": "s", "width": 1000, "length": 5e6, "price": 1}]}
                """);
        TextFiles.write(folder.resolve("m.sol"), lines.replace('|', '\n'));
        Invocation imported = Invocation.of(
                "import",
                folder.resolve("i.json"),
                folder.resolve("m.sol"),
                "--solver",
                "mip-co",
                "--out",
                folder.resolve("r.json"));
        assertThat(imported.exit()).as(imported.err()).isEqualTo(exit);
        assertThat(imported.err().contains("states the objective")).isEqualTo(exit != 0);
    }

    @Test
    void anEnginesNoiseIsRemovedAndABrokenRuleIsNot() {
        assertThat(importing(ONE_ITEM.replace(" 8", " 4.99997").replace(" 32", " 19.99988"))
                        .out())
                .contains("objective 18.4000");
        Invocation broken = importing(ONE_ITEM.replace(" 8", " 4"));
        assertThat(broken.out()).contains("status invalid", "the length 4 is outside");
        assertThat(broken.exit()).isEqualTo(1);
    }
}
