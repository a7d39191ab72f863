package org.cutlab.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;

/**
 * Runs {@code colgen} for a counted effort, and again without each step that had a turn. Unlike an experiment, it leaves out the runs
 * that would only repeat the first. The arguments are the CSV file, the effort and the cases. A case that the file has is not run again.
 */
public final class Ablation {
    private static final Coil COIL = new Coil();
    private static final String HEADER = "family,instance,variant,effort,without,status,gap,spent";
    private static final String EFFORT = "effort.";

    /** The effort ends a run long before. */
    private static final double SECONDS = 3600;

    private Ablation() {}

    public static void main(String[] arguments) {
        if (arguments.length < 3 || !Arrays.stream(arguments).skip(2).allMatch(one -> one.matches("\\w+:\\w+:.+"))) {
            System.err.println("usage: benchmarks/ablation FILE.csv EFFORT FAMILY:VARIANT:INSTANCE...");
            System.exit(2);
        }
        Path file = Path.of(arguments[0]);
        List<String> rows = new ArrayList<>(
                Files.exists(file) ? TextFiles.read(file).lines().toList() : List.of(HEADER));
        for (String one : Arrays.asList(arguments).subList(2, arguments.length)) {
            String[] parts = one.split(":", 3);
            Path source = Path.of(parts[2]);
            String key = String.join(",", parts[0], TextFiles.stem(source), parts[1], arguments[1], "");
            if (rows.stream().noneMatch(row -> row.startsWith(key))) {
                Instance instance = COIL.withVariant(COIL.read(source, ReadOptions.defaults()), parts[1]);
                Result<Plan> whole = solve(instance, arguments[1], "");
                rows.add(key + row("", whole));
                steps(instance, whole).forEach(step -> rows.add(key + row(step, solve(instance, arguments[1], step))));
                TextFiles.write(file, String.join("\n", rows) + "\n");
            }
        }
    }

    private static List<String> steps(Instance instance, Result<Plan> whole) {
        List<String> steps = new ArrayList<>();
        if (instance.stocks().stream().map(stock -> stock.material()).distinct().count() > 1) {
            steps.add("components");
        }
        whole.statistics().keySet().stream()
                .filter(name -> name.startsWith(EFFORT))
                .forEach(name -> steps.add(name.substring(EFFORT.length())));
        return steps;
    }

    private static Result<Plan> solve(Instance instance, String effort, String without) {
        String spec = "colgen:effort=" + effort + (without.isEmpty() ? "" : ",without=" + without);
        return Run.of(COIL, instance, Registry.load().solver(COIL, spec)).solve(Budget.ofSeconds(SECONDS));
    }

    /** The effort that was spent is in millions, as the limit is. */
    private static String row(String without, Result<Plan> result) {
        double spent = result.statistics().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(EFFORT))
                .mapToDouble(entry -> entry.getValue() / 1e6)
                .sum();
        String gap = result.gap().map(value -> Numbers.fixed(value, 3)).orElse("");
        return String.join(",", without, result.status().label(), gap, Numbers.fixed(spent, 3));
    }
}
