package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.internal.process.Tool;
import org.cutlab.experiments.internal.runner.Jvm;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real signals to a real process, while each of the engines is at work. */
@EnabledOnOs(OS.LINUX)
class StopSignalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource({
        "INT, instances/suites/generated/n64-01.json, colgen, 2",
        "INT, instances/suites/generated/n32-01.json, colgen, 1",
        "INT, related/suites/woodboard/plain/w0250-01.json, svc-cover:share=0, 1",
        "INT, instances/suites/generated/n16-01.json, sequential:stall=0, 1",
        "INT, instances/suites/generated/n16-01.json, sequential:stocks=cp, 2",
        "TERM, instances/suites/generated/n16-01.json, cp-sr, 1"
    })
    void oneSignalEndsTheSearchAndKeepsThePlan(String signal, String file, String spec, String threads)
            throws Exception {
        Path instance = Path.of("..", file);
        Path result = folder.resolve("r.json");
        // The children of a background job ignore INT unless told otherwise.
        Process solve = new ProcessBuilder(
                        "env",
                        "--default-signal=INT",
                        Jvm.executable(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        instance.toString(),
                        "--solver",
                        spec,
                        "--threads",
                        threads,
                        "--time-limit",
                        "3600",
                        "--out",
                        result.toString())
                .start();
        try (BufferedReader progress = solve.errorReader(StandardCharsets.UTF_8)) {
            assertThat(progress.lines().anyMatch(line -> line.endsWith("%"))).isTrue();
            Thread.sleep(1200);
            Tool.run(List.of("sh", "-c", "kill -" + signal + " " + solve.pid()));
            assertThat(progress.lines().anyMatch(line -> line.startsWith("Stopping")))
                    .isTrue();
            assertThat(solve.waitFor()).isZero();
        } finally {
            solve.destroyForcibly();
        }
        assertThat(Invocation.of("check", instance, result).out()).startsWith("valid");
    }
}
