package org.cutlab.experiments.internal.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.cutlab.core.internal.Memory;
import org.cutlab.io.internal.Json;

/** The build and the machine that a run's figures come from. */
final class Environment {
    private Environment() {}

    static ObjectNode describe(Code code) {
        Properties build = build();
        String commit = build.getProperty("git.commit.id", "unknown")
                + (build.getProperty("git.dirty", "").equals("true") ? "-dirty" : "");
        ObjectNode json = Json.object()
                .put(
                        "cutlab",
                        Objects.requireNonNullElse(
                                Environment.class.getPackage().getImplementationVersion(), "unknown"))
                .put("commit", commit)
                .put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version())
                .put(
                        "os",
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                                + System.getProperty("os.arch"))
                .put("cpu", cpu())
                .put("cores", Runtime.getRuntime().availableProcessors())
                .put("memoryMb", Memory.machineMb())
                .put("host", host());
        code.libraries().forEach(json.putArray("libraries")::add);
        return json;
    }

    static String host() {
        return firstLine("/proc/sys/kernel/hostname", "")
                .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
                .or(() -> Tool.outputOf("hostname"))
                .orElse("unknown");
    }

    private static String cpu() {
        return firstLine("/proc/cpuinfo", "model name")
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .or(() -> Tool.outputOf("sysctl", "-n", "machdep.cpu.brand_string"))
                .orElse(System.getProperty("os.arch"));
    }

    private static Optional<String> firstLine(String file, String start) {
        try (Stream<String> lines = Files.lines(Path.of(file), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith(start)).findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** The build writes this file when it is made in a git checkout. */
    private static Properties build() {
        Properties properties = new Properties();
        try (InputStream file = Environment.class.getResourceAsStream("/cutlab-build.properties")) {
            if (file != null) {
                properties.load(file);
            }
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
