package org.cutlab.experiments.internal.tables;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.CsvText;

/** Tables and runs as CSV, with figures to twelve digits. A figure that is lacking is an empty cell. */
public final class Csv {
    private static final List<String> REQUIRED = List.of(
            "instance", "variant", "solver", "seed", "status", "objective", "cost", "bound", "gap", "thesis_gap");

    private Csv() {}

    public static String of(Table table) {
        ArrayNode rows = Json.object().arrayNode();
        for (List<Cell> cells : table.rows()) {
            ObjectNode row = rows.addObject();
            for (int i = 0; i < cells.size(); i++) {
                String heading = table.headings().get(i).full();
                if (i < table.labels()) {
                    row.put(heading, cells.get(i).text());
                } else {
                    put(row, heading, cells.get(i).value());
                }
            }
        }
        return CsvText.of(rows);
    }

    /** A row for each run. */
    public static String ofRuns(List<ScoredRun> scoredRuns) {
        if (scoredRuns.isEmpty()) {
            return String.join(",", REQUIRED) + "\n";
        }
        return CsvText.of(Json.object()
                .arrayNode()
                .addAll(scoredRuns.stream().map(Csv::row).toList()));
    }

    private static ObjectNode row(ScoredRun scored) {
        Observation run = scored.run();
        Task task = run.task();
        ObjectNode row = Json.object()
                .put("instance", scored.of().label())
                .put("variant", task.variant())
                .put("solver", scored.solver())
                .put("seed", task.seed())
                .put("status", run.status().label());
        put(row, "objective", run.objective());
        put(row, "cost", scored.of().cost(run.objective()));
        put(row, "bound", run.bound());
        put(row, "gap", scored.gap());
        put(row, "thesis_gap", scored.thesisGap());
        put(row, "best_bound", scored.of().bound());
        put(row, "primal_integral", scored.primalIntegral());
        for (Measure measure : Measure.values()) {
            put(row, measure.column(), run.measure(measure));
        }
        row.put("problem", task.instance().problem())
                .put("group", scored.column().group())
                .put("size", scored.column().size())
                .put("time_limit", task.limits().seconds())
                .put("memory_limit_mb", task.limits().memoryMb())
                .put("threads", task.limits().threads());
        put(
                row,
                "stop_after",
                Double.isFinite(task.limits().stopAfter()) ? task.limits().stopAfter() : Double.NaN);
        row.put("spec", task.solver().spec())
                .put("hash", task.instance().hash())
                .put("commit", run.environment().path("commit").asText("unknown"))
                .put("run", task.id())
                .put("message", run.message().isEmpty() ? null : run.message());
        ObjectNode statistics = Json.object();
        run.statistics().forEach((name, value) -> put(statistics, row.has(name) ? "solver_" + name : name, value));
        return row.setAll(statistics);
    }

    private static void put(ObjectNode row, String key, double value) {
        if (Double.isFinite(value)) {
            row.put(key, new BigDecimal(Numbers.plain(value)));
        } else {
            row.put(key, Double.isNaN(value) ? null : "inf");
        }
    }
}
