package org.cutlab.engines.internal.minizinc;

import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.Status;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.core.internal.process.Program;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.solution.SolutionFile;

/**
 * Lets a MiniZinc that was built without COIN-BC, as Debian's is, use the {@code cbc} program. MiniZinc runs this class as a FlatZinc
 * solver. That program writes no solution before it ends.
 */
public final class CbcLink {
    private static final Installed SOLVER = new Installed(
            "org.cutlab.coin-bc", "1", List.of("mip", "float"), List.of("-i", "-s", "-t", "-r", "-p"), List.of());

    /** CBC prints its bound to three decimals. */
    private static final double BOUND_ROUNDING = 1e-3;

    /** CBC passes over solutions that are better by less than this. */
    private static final double INCREMENT = 1e-5;

    private CbcLink() {}

    /** Makes the link known to MiniZinc, if COIN-BC is what the user asks for. */
    static Optional<Installed> offer(String backend, Program program) {
        if (!List.of("coin-bc", "coinbc", "cbc").contains(backend.toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        if (Program.find("cbc", program.folder()).isEmpty()) {
            throw new RunFailure(
                    Status.ERROR,
                    "this MiniZinc has no COIN-BC, and cbc is not on the PATH; install MiniZinc from minizinc.org, or CBC with 'apt install coinor-cbc'");
        }
        ObjectNode configuration = Json.object()
                .put("id", SOLVER.id())
                .put("name", "The cbc program")
                .put("version", SOLVER.version())
                .put("mznlib", "-Glinear");
        String classPath = Stream.of(
                        CbcLink.class, RunFailure.class, SolutionFile.class, JsonNode.class, TreeNode.class)
                .map(CbcLink::location)
                .collect(Collectors.joining(File.pathSeparator));
        List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + program.folder(),
                        "-cp",
                        classPath,
                        CbcLink.class.getName())
                .forEach(configuration.putArray("executable")::add);
        SOLVER.tags().forEach(configuration.putArray("tags")::add);
        SOLVER.flags().forEach(configuration.putArray("stdFlags")::add);
        TextFiles.write(program.folder().resolve("cbc.msc"), Json.format(configuration));
        program.setVariable("MZN_SOLVER_PATH", program.folder().toString());
        return Optional.of(SOLVER);
    }

    private static String location(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The arguments are MiniZinc's standard flags and the FlatZinc file. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = List.of(arguments);
        try {
            LinearFlatZinc model = new LinearFlatZinc(Files.readString(Path.of(words.stream()
                    .filter(word -> word.endsWith(".fzn"))
                    .findFirst()
                    .orElseThrow())));
            Path folder = Files.createTempDirectory("cbc");
            Files.writeString(folder.resolve("model.lp"), model.toLp());
            Process cbc = new ProcessBuilder(command(words))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(cbc.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            if (cbc.waitFor() != 0 || !Files.exists(folder.resolve("solution"))) {
                throw new InputException("cbc failed: " + log.strip());
            }
            System.out.print(answer(model, Files.readString(folder.resolve("solution")), log));
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static List<String> command(List<String> flags) {
        List<String> command = new ArrayList<>(List.of("cbc", "model.lp", "-timeMode", "elapsed", "-ratioGap", "0"));
        value(flags, "-t").ifPresent(millis -> command.addAll(List.of("-seconds", Double.toString(millis / 1000.0))));
        value(flags, "-r")
                .ifPresent(seed -> command.addAll(List.of("-randomCbcSeed", Integer.toString(Math.max(1, seed)))));
        value(flags, "-p")
                .filter(threads -> threads > 1)
                .ifPresent(threads -> command.addAll(List.of("-threads", threads.toString())));
        command.addAll(List.of("-solve", "-solution", "solution"));
        return command;
    }

    private static Optional<Integer> value(List<String> flags, String flag) {
        return flags.contains(flag)
                ? Optional.of(Integer.valueOf(flags.get(flags.indexOf(flag) + 1)))
                : Optional.empty();
    }

    private static String answer(LinearFlatZinc model, String solution, String log) {
        String nodes = figure(log, "Enumerated nodes:")
                .map(count -> "%%%mzn-stat: nodes=" + count.longValue() + "\n")
                .orElse("");
        Optional<SolutionFile> found = SolutionFile.parse(solution, "cbc's solution");
        if (found.isEmpty()) {
            return nodes + "%%%mzn-stat-end\n"
                    + (solution.matches("(?is)(integer )?infeasible.*")
                            ? "=====UNSATISFIABLE=====\n"
                            : "=====UNKNOWN=====\n");
        }
        boolean optimal = solution.startsWith("Optimal");
        String bound = (optimal ? found.get().objective() : figure(log, "Lower bound:"))
                .filter(value -> model.minimises())
                .map(value -> "%%%mzn-stat: objectiveBound="
                        + Numbers.fixed(value - (optimal ? INCREMENT : BOUND_ROUNDING), 8) + "\n")
                .orElse("");
        return model.print(found.get().values()) + "----------\n" + nodes + bound + "%%%mzn-stat-end\n"
                + (optimal && model.optimises() ? "==========\n" : "");
    }

    private static Optional<Double> figure(String log, String label) {
        return log.lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .flatMap(line -> Numbers.parse(line.substring(label.length())));
    }
}
