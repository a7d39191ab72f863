package org.cutlab.benchmarks.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;

/**
 * Feeds damaged samples to the readers of tables, dates, numbers, benchmark files, JSON and solver specs. Each must give a result, or an
 * error in plain words that names the file. A seed and a number fix an input.
 */
public final class ParserFuzz {
    private static final Pattern UNCLEAR =
            Pattern.compile("Exception|\\bjava\\.|com\\.fasterxml|out of bounds|For input string");
    private static final String ITEMS = "x_items.csv";
    private static final String WORKBOOK = "x.xlsx";

    /** Files by name, and the one to open; none for their folder. The files of a workbook are its parts. */
    private record Sample(Map<String, String> files, String opened) {}

    private final Registry registry = Registry.load();
    private final List<Sample> samples = new ArrayList<>();
    private final Path folder;

    /**
     * The samples are a checkout's example tables, those as JSON, a workbook, the tests' tables with units and from cut-list programs, and
     * small benchmark files. Inputs are written to the folder.
     */
    ParserFuzz(Path checkout, Path folder) throws IOException {
        this.folder = folder;
        for (Path tables : list(checkout.resolve("experiments/src/test/tables"))) {
            samples.add(new Sample(texts(tables), ""));
        }
        Path withUnits = checkout.resolve("experiments/src/test/tables/leftovers-metres");
        samples.add(new Sample(Map.of("x.json", asJson(registry.problemOf(withUnits), withUnits)), "x.json"));
        Path examples = checkout.resolve("examples/data");
        for (Path tables : list(examples).stream().filter(Files::isDirectory).toList()) {
            Map<String, String> files = texts(tables);
            samples.add(new Sample(files, ""));
            samples.add(new Sample(Map.of("x.json", asJson(registry.problemOf(tables), tables)), "x.json"));
            files.values().stream()
                    .filter(text -> text.contains("2026-"))
                    .findAny()
                    .ifPresent(dated -> samples.add(continental(files)));
        }
        try (ZipFile workbook = new ZipFile(examples.resolve("steel.xlsx").toFile())) {
            Map<String, String> parts = new TreeMap<>();
            for (ZipEntry part : Collections.list(workbook.entries())) {
                parts.put(
                        part.getName(),
                        new String(workbook.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
            samples.add(new Sample(parts, WORKBOOK));
        }
        samples.add(new Sample(Map.of("x.json", """
                {"Name": "x", "Objects": [{"Length": 9, "Height": 8, "Stock": null, "Cost": 70}],
                 "Items": [{"Length": 3, "Height": 2, "Demand": 4, "DemandMax": 6, "Value": 6}]}"""), "x.json"));
        samples.add(new Sample(
                new TreeMap<>(Map.of(
                        ITEMS,
                        "X,COPIES,NESTING_LENGTH\n4,3,-1\n",
                        "x_bins.csv",
                        "X,COST\n10,7\n",
                        "x_parameters.csv",
                        "NAME,VALUE\nobjective,bin-packing\n")),
                ITEMS));
        BenchmarkSeeds.ALL.forEach(seed -> samples.add(new Sample(Map.of(seed.file(), seed.text()), seed.opened())));
        samples.add(new Sample(Map.of("x.txt", "4\n100\n45\n30\n30\n12\n"), "x.txt"));
        samples.add(new Sample(Map.of("x.txt", "2\n100\n45 3\n30 7\n"), "x.txt"));
        samples.add(new Sample(
                new TreeMap<>(Map.of(
                        ITEMS,
                        "ID,WIDTH,HEIGHT,PROFIT,COPIES\n0,4,5,20,3\n1,6,5,30,2\n",
                        "x_bins.csv",
                        "ID,WIDTH,HEIGHT,COST,COPIES\n0,10,10,100,4\n")),
                ITEMS));
    }

    /** The arguments are the folder, the number of inputs and the seed. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3 || !Stream.of(arguments).skip(1).allMatch(text -> text.matches("[1-9]\\d{0,8}"))) {
            System.err.println("usage: benchmarks/fuzz FOLDER INPUTS SEED");
            System.exit(2);
        }
        List<String> faults = new ParserFuzz(Path.of(""), Path.of(arguments[0]))
                .run(Integer.parseInt(arguments[1]), Long.parseLong(arguments[2]));
        faults.forEach(System.out::println);
        System.out.println(arguments[1] + " inputs, " + faults.size() + " faults");
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    /** A line for each fault. Its input stays in the folder. */
    List<String> run(int inputs, long seed) throws IOException {
        List<String> faults = new ArrayList<>();
        for (int number = 0; number < inputs; number++) {
            Random random = new Random(new Random(seed).nextLong() + 0x9E3779B97F4A7C15L * number);
            (number % 10 == 0 ? spec(random) : files(folder.resolve("seed" + seed + "-input" + number), random))
                    .ifPresent(faults::add);
        }
        return faults;
    }

    private Optional<String> spec(Random random) {
        Problem<?, ?> problem = any(registry.problems(), random);
        Solver<?, ?> solver = any(registry.solvers(problem), random);
        String spec = Mutations.of(
                solver.name()
                        + solver.parameters().stream()
                                .map(parameter -> parameter.name() + "=" + parameter.defaultText())
                                .collect(Collectors.joining(",", ":", "")),
                random);
        return fault("solver", () -> registry.solver(problem, spec)).map(fault -> spec + ": " + fault);
    }

    private Optional<String> files(Path input, Random random) throws IOException {
        Sample sample = any(samples, random);
        String damaged = any(List.copyOf(sample.files().keySet()), random);
        Map<String, String> files = new TreeMap<>(sample.files());
        files.computeIfPresent(damaged, (name, text) -> Mutations.of(text, random));
        write(Files.createDirectories(input), files, sample.opened().equals(WORKBOOK));
        Path opened = input.resolve(sample.opened());
        boolean asWoodboard = !List.of("", "x.json", WORKBOOK).contains(sample.opened()) && random.nextBoolean();
        Optional<String> fault = fault(input.toString(), () -> {
            Problem<?, ?> problem = asWoodboard ? registry.problem("woodboard") : registry.problemOf(opened);
            asJson(problem, opened);
        });
        if (fault.isEmpty()) {
            for (Path file : list(input)) {
                Files.delete(file);
            }
            Files.delete(input);
        }
        return fault.map(cause -> opened + ": " + cause);
    }

    private static void write(Path input, Map<String, String> files, boolean asWorkbook) throws IOException {
        try (FileSystem zip =
                asWorkbook ? FileSystems.newFileSystem(input.resolve(WORKBOOK), Map.of("create", true)) : null) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = (zip == null ? input : zip.getPath("/")).resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
                Files.writeString(path, file.getValue());
            }
        }
    }

    static Optional<String> fault(String place, Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            return message.contains(place) && !UNCLEAR.matcher(message).find()
                    ? Optional.empty()
                    : Optional.of("unclear: " + message);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return Optional.of(e.toString());
        }
    }

    private static <I> String asJson(Problem<I, ?> problem, Path file) {
        return Json.format(
                problem.toJson(problem.read(file, ReadOptions.defaults().withWarnings(warning -> {}))));
    }

    /** With semicolons, decimal commas, and dates that begin with the day. */
    private static Sample continental(Map<String, String> files) {
        Map<String, String> changed = new TreeMap<>(files);
        changed.replaceAll((name, text) -> text.replace(',', ';')
                .replaceAll("(\\d)\\.(\\d)", "$1,$2")
                .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"));
        return new Sample(changed, "");
    }

    private static Map<String, String> texts(Path tables) throws IOException {
        Map<String, String> files = new TreeMap<>();
        list(tables).forEach(file -> files.put(String.valueOf(file.getFileName()), TextFiles.read(file)));
        return files;
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
