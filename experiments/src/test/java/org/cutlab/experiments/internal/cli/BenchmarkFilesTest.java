package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark formats in text. The samples are small ones in the published files' layouts. */
class BenchmarkFilesTest {
    private static final String BINPACK =
            "3\r\n a_00\r\n 10 3 2\r\n6\r\n4\r\n6\r\n a_01\r\n 9.5 2 1\r\n4.5\r\n5\r\n b_00\r\n 8 1 1\r\n7";
    private static final String HEADING = """
            ***2D Rectangular Problem***
            ***Instances with one stock size (SSSCSP)***
            ****************
            Total number of instances
            ****************
            """;

    @TempDir
    Path folder;

    private final StringBuilder warnings = new StringBuilder();

    private Path write(String name, String text) {
        TextFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private Instance read(Path file) {
        return new Coil().read(file, ReadOptions.defaults().withWarnings(warnings::append));
    }

    private Invocation convert(Object instance, String problem) {
        return Invocation.of("convert", instance, "--problem", problem, "--force", "--out", folder.resolve("i.json"));
    }

    @Test
    void eachInstanceOfABinpackFileHasItsName() {
        Path file = write("binpack.txt", BINPACK);
        Instance first = read(folder.resolve("binpack.txt#a_00"));
        assertThat(first.name()).isEqualTo("a_00");
        assertThat(first.orders()).containsExactly(Order.fixed("o1", 6, 1, 2), Order.fixed("o2", 4, 1, 1));
        assertThat(first.stocks()).containsExactly(new Stock("s1", 10, 1, 0, 3));

        Invocation solve = Invocation.of("solve", file + "#a_01", "--solver", "first-fit");
        assertThat(solve.out()).contains("instance a_01", "stocks used 1");
        assertThat(solve.err()).contains("read as OR-Library's binpack: 2 items of 2 sizes for a capacity of 9.5");

        Invocation.of("solve", file).assertRefused("holds 3 instances, from a_00 to b_00", "binpack.txt#a_00");
        Invocation.of("solve", file + "#zzzz").assertRefused("unknown instance 'zzzz'", "a_00, a_01, b_00");
        Invocation.of("solve", file + "#a_00", "--out", file).assertRefused("would overwrite");
        Invocation.of("solve", Invocation.EXAMPLE + "#1").assertRefused("holds no list of instances");
    }

    @ParameterizedTest
    @CsvSource({"binpack.txt, 3 to do", "*.txt#a_*, 2 to do", "binpack.txt#b_00, 1 to do", "binpack.txt#c, no instance"
    })
    void anExperimentTakesAllInstancesOfAFileOrThoseThatMatch(String pattern, String said) {
        write("binpack.txt", BINPACK);
        Path study = write("study.yaml", "instances: '" + pattern + "'\nsolvers: first-fit\ntimeLimit: 60\n");
        Invocation run = Invocation.of("run", study, "--out", folder.resolve("out"), "--dry-run");
        assertThat(run.out() + run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({
        "' 2 | 20 10 | 8 5 40 | 12 10 120', 1, 'gcut, with each piece once: 2 items of 2 sizes for sheets of 20 by 10'",
        "'2|20 10|8 5 3 17|12 10 1 90|', 3, 'cgcut, with each piece''s most copies as its demand: 4 items'",
        "'HEADING1|20\t10|2|8\t5\t3|12\t10\t1|', 3, 'Macedo''s format'"
    })
    void rectanglesAreReadAsCoilsAndAsBoards(String lines, int demand, String reading) {
        Path file = write("A1", lines.replace("|", "\n").replace("HEADING", HEADING));
        Instance coil = read(file);
        assertThat(coil.orders()).containsExactly(Order.fixed("o1", 8, 5, demand), Order.fixed("o2", 12, 10, 1));
        assertThat(coil.stocks()).containsExactly(new Stock("s1", 20, 10, 0, demand + 1));
        assertThat(warnings).contains(reading, "levels are exact");

        assertThat(convert(file, "woodboard").err()).contains(reading);
        assertThat(List.of("/parts/0/length", "/parts/0/height", "/parts/0/demand", "/boards/0/length"))
                .map(field -> Json.read(folder.resolve("i.json")).at(field).asInt())
                .containsExactly(8, 5, demand, 20);
    }

    @Test
    void instancesWithoutNamesArePickedByTheirNumbers() {
        write("set.txt", HEADING + "2\n20 10\n1\n8 5 3\n30 12\n1\n15 6 4\n");
        Instance second = read(folder.resolve("set.txt#2"));
        assertThat(second.name()).isEqualTo("set-2");
        assertThat(second.orders()).containsExactly(Order.fixed("o1", 15, 6, 4));
    }

    @Test
    void theDataOfCutstockMayHaveCommentsAndAnyOrder() {
        Instance instance = read(
                write("t.dzn", "% L = 7;\ni_demand = [3,\n 7, ];\nN = 2; /* L = 8;\n */ L=100;i_length=[45,30]\n"));
        assertThat(instance.orders()).containsExactly(Order.fixed("o1", 45, 1, 3), Order.fixed("o2", 30, 1, 7));
        assertThat(instance.stocks()).containsExactly(new Stock("s1", 100, 1, 0, 10));
        assertThat(warnings).contains("read as the data of MiniZinc's cutstock");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            2|a|10 1 1|4                                   ~ : ends before the name of instance 2 of 2
            1|a|10 3 1|4|5                                 ~ , line 3: announces 3 items, but 2 follow
            1|a|10 1 1|4|5                                 ~ , line 3: announces 1 items, but 2 follow
            2|a|10 1 1|4|a|10 1 1|4                        ~ , line 5: the name a is used twice
            1|a|10 1 1|-4                                  ~ , line 4: the size must be a positive number
            2|100|x|4 0                                    ~ , line 4: the demand must be a positive whole number
            1|20 10|8 5 3                                  ~ , line 3: in a gcut file the third number is the piece's area, 40
            2|20 10|8 5 3 1|8 5 40                         ~ , line 4: expected a length, a width, the most copies, a value
            ***2D Rectangular Problem***|(SLOPP)           ~ , line 1: of the problems with this heading
            N = 2; L = 9;|i_length = [4]; i_demand = [1];  ~ , line 1: N is 2, but i_length has 1 entries
            N = 1; L = 9;|i_length = [4];|i_demand = [1.5] ~ , line 3: a demand must be a positive whole number
            N = 1; i_length = [4]; i_demand = [1];         ~ : L is missing
            i_length = [4];|K = 3;                         ~ , line 2: expected one of N, L, i_length, i_demand, not 'K'
            i_length = [4,                                 ~ , line 1: expected ',', not the end of the file
            """)
    void aFaultIsNamedByItsLine(String lines, String message) {
        Invocation.of("solve", write("x.txt", lines.replace("|", "\n"))).assertRefused("x.txt" + message);
    }

    @ParameterizedTest
    @CsvSource({"coil", "woodboard", "precast", "glulam"})
    void anUnknownFileIsNotCalledJson(String problem) {
        for (String text : List.of("10 20\n3 4\n", "{\\rtf1 orders}", "")) {
            Invocation refused = convert(write("notes", text), problem);
            refused.assertRefused("notes: not an instance");
            assertThat(refused.err()).doesNotContain("valid JSON");
        }
    }
}
