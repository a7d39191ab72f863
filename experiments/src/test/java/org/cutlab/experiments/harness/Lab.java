package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cutlab.core.Problem;
import org.cutlab.core.Solver;
import org.cutlab.experiments.internal.cli.Main;
import org.cutlab.experiments.internal.runner.Jvm;
import org.cutlab.experiments.toy.Actor;
import org.cutlab.experiments.toy.Toy;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;

/** A folder in which a test uses the command line as a researcher would, with the toy problem as a plugin. */
final class Lab implements AutoCloseable {
    record Output(int code, String out, String err) {}

    private static final Path TEST_CLASSES = Path.of("target/test-classes").toAbsolutePath();
    private static final long PATIENCE_SECONDS = 300;

    final Path root;
    final Path plugin;
    final Path mailbox;
    final Path temp;
    final Map<String, String> environment = new HashMap<>();
    Path out;
    private final List<ProcessHandle> started = new ArrayList<>();

    Lab(Path root) throws IOException {
        this.root = root;
        this.plugin = root.resolve("toy plugin.jar");
        this.mailbox = Files.createDirectories(root.resolve("mailbox"));
        this.temp = Files.createDirectories(root.resolve("temp"));
        this.out = root.resolve("out");
        buildPlugin("1");
    }

    void buildPlugin(String version) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path file : Trees.list(TEST_CLASSES.resolve("org/cutlab/experiments/toy"))) {
            entries.put("org/cutlab/experiments/toy/" + file.getFileName(), Files.readAllBytes(file));
        }
        Map.of(
                        "META-INF/services/" + Problem.class.getName(),
                        Toy.class.getName(),
                        "META-INF/services/" + Solver.class.getName(),
                        Actor.class.getName(),
                        "version",
                        version)
                .forEach((name, text) -> entries.put(name, text.getBytes(StandardCharsets.UTF_8)));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugin))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
    }

    /** Writes a toy instance, named after its file. */
    void instance(String path, int size, double optimum) {
        Toy.Puzzle puzzle =
                new Toy.Puzzle(Path.of(path).getFileName().toString(), size, optimum, mailbox.toString(), "plain");
        TextFiles.write(root.resolve(path + ".json"), Json.format(new Toy().toJson(puzzle)));
    }

    void experiment(String... lines) {
        TextFiles.write(root.resolve("study.yaml"), String.join("\n", lines) + "\n");
    }

    String[] runArguments(String... options) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                root.resolve("study.yaml").toString(),
                                "--out",
                                out.toString(),
                                "--plugin",
                                plugin.toString()),
                        Stream.of(options))
                .toArray(String[]::new);
    }

    /** Starts {@code cutlab run} in a JVM of its own, on a class path without the engines. */
    Process start(String... options) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.equals(TEST_CLASSES.toString()))
                .filter(
                        entry -> !entry.matches(
                                ".*(ortools|choco|optaplanner|junit|jqwik|archunit|assertj|byte-?buddy|(engines|models|colgen|heuristics|related)(/target|-[^/]*jar)).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Jvm.executable(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + temp,
                "-cp",
                classPath,
                Main.class.getName()));
        command.addAll(List.of(runArguments(options)));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    Output run(String... options) throws IOException, InterruptedException {
        return finish(start(options));
    }

    static Output finish(Process process) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the command ends")
                .isTrue();
        return new Output(
                process.exitValue(),
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    /** Runs a command in this JVM. */
    static Output cutlab(String... arguments) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try {
            return new Output(
                    Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments),
                    out.toString(),
                    err.toString());
        } finally {
            Thread.currentThread().setContextClassLoader(loader);
        }
    }

    Output report() {
        return cutlab("report", out.toString(), "--plugin", plugin.toString());
    }

    String status() {
        return cutlab("status", out.toString()).out();
    }

    /** A line for each time that a solver was started. */
    List<String> starts() {
        Path file = mailbox.resolve("starts");
        return Files.exists(file) ? TextFiles.read(file).lines().toList() : List.of();
    }

    /** Lets waiting solvers finish. */
    void go() {
        TextFiles.write(mailbox.resolve("go"), "");
    }

    /** The text of each record, by its file. */
    Map<Path, String> records() {
        return Trees.list(out.resolve("runs")).stream()
                .filter(file -> file.toString().endsWith(".json"))
                .collect(Collectors.toMap(file -> file, TextFiles::read));
    }

    List<Map<String, String>> csv(String name) throws IOException {
        return csv(out.resolve(name));
    }

    static List<Map<String, String>> csv(Path file) throws IOException {
        return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(TextFiles.read(file))).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    /** The processes below this one now, which are ended when the test is. */
    List<ProcessHandle> descendants(Process process) {
        List<ProcessHandle> found = process.descendants().toList();
        started.addAll(found);
        return found;
    }

    /** A process that has ended but has no parent to collect it has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as(what).isNegative();
            Thread.sleep(25);
        }
    }

    @Override
    public void close() {
        started.forEach(ProcessHandle::destroyForcibly);
    }
}
