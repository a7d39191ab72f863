package org.cutlab.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;

/** The runs and their logs as JSON, from which the report's script shows those behind a cell. */
final class RunData {
    private static final int ALL_LOGS_BYTES = 16 << 20;
    private static final int LEAST_LOG_BYTES = 1 << 10;

    private final List<ScoredRun> scoredRuns;
    private final Map<String, Integer> numbers = new HashMap<>();

    RunData(List<ScoredRun> scoredRuns) {
        this.scoredRuns = scoredRuns;
        scoredRuns.forEach(scored -> numbers.put(scored.run().task().id(), numbers.size()));
    }

    /** The runs' places in the list, as an attribute's value. */
    String placesOf(Stream<Task> tasks) {
        return tasks.map(task -> numbers.get(task.id()))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    /** Fit to stand inside a script element. */
    String toJson() {
        int logBytes = Math.max(LEAST_LOG_BYTES, ALL_LOGS_BYTES / Math.max(1, scoredRuns.size()));
        ArrayNode runs = Json.object().arrayNode();
        for (ScoredRun scored : scoredRuns) {
            Observation run = scored.run();
            ObjectNode json = runs.addObject();
            json.putArray("cells")
                    .add(scored.of().label())
                    .add(run.task().variant())
                    .add(scored.solver())
                    .add(Long.toString(run.task().seed()))
                    .add(run.status().label())
                    .add(Cell.format(run.objective(), 2))
                    .add(Cell.format(run.bound(), 2))
                    .add(Cell.format(scored.gap(), 2))
                    .add(Cell.format(run.measure(Measure.FIRST_PLAN_SECONDS), 2))
                    .add(Cell.format(run.measure(Measure.SECONDS), 2))
                    .add(Cell.format(run.measure(Measure.PEAK_MEMORY_MB), 0));
            json.put("id", run.task().id())
                    .put("failed", run.status().failed())
                    .put("message", run.message())
                    .put("log", tail(run.folder().logFile(run.task()), logBytes));
        }
        return runs.toString().replace("<", "\\u003c");
    }

    private static String tail(Path file, int bytes) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            long skipped = Math.max(0, channel.size() - bytes);
            byte[] end = Channels.newInputStream(channel.position(skipped)).readAllBytes();
            return (skipped > 0 ? "[the first " + skipped + " bytes are only in the log file]\n" : "")
                    + new String(end, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "[the log cannot be read: " + TextFiles.cause(e) + "]";
        }
    }
}
