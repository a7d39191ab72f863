package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutlab.experiments.internal.cli.Invocation.EXAMPLE;
import static org.cutlab.experiments.internal.cli.Invocation.RESULT;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FileCommandsTest {
    @TempDir
    Path folder;

    @Test
    void anOrderBookIsDrawnAtItsShapesOwnSize() {
        Invocation generate = Invocation.of(
                "generate", "--set", "family=books", "--set", "shape=wide", "--count", 1, "--out", folder);
        assertThat(generate.out().lines())
                .containsExactly(folder.resolve("wide-01.json").toString());
        assertThat(folder.resolve("wide-01.json"))
                .hasSameTextualContentAs(Path.of("../instances/suites/books/wide-01.json"));
    }

    @Test
    void convertGoesToTablesAndBack() {
        Path instance = Invocation.edited(EXAMPLE, folder, "\"o1\"", "\"=1+1\"");
        assertThat(Invocation.of("convert", instance, "--out", folder.resolve("tables"))
                        .exit())
                .isZero();
        assertThat(folder.resolve("tables/orders.csv")).content().contains("'=1+1");
        assertThat(Invocation.of("convert", folder.resolve("tables"), "--out", folder.resolve("back.json"))
                        .exit())
                .isZero();
        assertThat(folder.resolve("back.json")).hasSameTextualContentAs(instance);
    }

    @Test
    void convertReplacesNothingUnasked() {
        Path stocks = folder.resolve("stocks.csv");
        TextFiles.write(stocks, "mine");
        Invocation.of("convert", EXAMPLE, "--out", folder).assertRefused("stocks.csv: exists", "--force");
        assertThat(folder.resolve("orders.csv")).doesNotExist();
        assertThat(Invocation.of("convert", EXAMPLE, "--out", folder, "--force").exit())
                .isZero();
        assertThat(stocks).content().contains("s1,44,400");
        Invocation.of("convert", folder, "--out", folder, "--force").assertRefused("would overwrite");
    }

    @Test
    void theOptionsThatMessagesNameSettleATable() {
        TextFiles.write(
                folder.resolve("orders.csv"),
                "id;width;minLength;maxLength;minArea;maxArea;due\nЖ;1,250;1;1;1;5;03/04/2026"
                        .getBytes(Charset.forName("windows-1251")));
        TextFiles.write(folder.resolve("stocks.csv"), "id;width;length;available\ns;9;9;2026-04-01");
        Path json = folder.resolve("i.json");
        Invocation.of("convert", folder, "--out", json)
                .assertRefused("--decimal-mark comma", "--date-order dmy", "--encoding");
        Invocation.of(
                "convert",
                folder,
                "--out",
                json,
                "--decimal-mark",
                "comma",
                "--date-order",
                "dmy",
                "--encoding",
                "windows-1251");
        assertThat(TextFiles.read(json)).contains("\"id\": \"Ж\", \"width\": 1.25,", "\"due\": 2}");
    }

    @Test
    void drawShowsOnlyValidPlans() {
        assertThat(Invocation.of("draw", EXAMPLE, RESULT, "--out", folder.resolve("p.svg"))
                        .exit())
                .isZero();
        assertThat(TextFiles.read(folder.resolve("p.svg"))).startsWith("<svg").contains("area 9587.5 of 8500 to 11500");
        Invocation.of(
                        "draw",
                        EXAMPLE,
                        Invocation.edited(RESULT, folder, "83.5", "70"),
                        "--out",
                        folder.resolve("q.svg"))
                .assertRefused("not a valid plan");
    }

    @Test
    void exportHandsTheFormatToTheSolver() throws IOException {
        Path model = folder.resolve("model.MPS");
        Invocation.of(
                "export",
                EXAMPLE,
                "--plugin",
                Invocation.plugin(folder),
                "--solver",
                "replay:linger=true",
                "--variant",
                "ff",
                "--out",
                model);
        assertThat(model).hasContent("mps ff linger=true");
        Invocation.of("export", EXAMPLE, "--solver", "first-fit", "--out", model)
                .assertRefused("first-fit has no model to export");
    }

    @Test
    void solversListsPluginsWithTheirParameters() throws IOException {
        assertThat(Invocation.of("solvers").out()).contains("first-fit").doesNotContain("replay");
        assertThat(Invocation.of("solvers", "--plugin", Invocation.plugin(folder))
                        .out())
                .contains("replay [--start] [export]", "linger=false (true|false)", "Use all of the time.");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        Map<String, CommandLine> commands = Main.commandLine(new String[0]).getSubcommands();
        assertThat(commands).containsKeys("solve", "check", "solvers", "convert", "draw", "export");
        commands.forEach((name, command) -> {
            if (!command.getCommandSpec().usageMessage().hidden()) {
                assertThat(Invocation.of(name, "--help").out()).contains("Example", "cutlab " + name + " ");
            }
        });
    }

    @Test
    void theCompletionScriptKnowsCommandsOptionsAndSolvers() {
        assertThat(Invocation.of("completion").out())
                .contains("_picocli_cutlab_reproduce", "--time-limit", "\"cp-sr\"", "complete -F");
    }
}
