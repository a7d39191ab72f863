package org.cutlab.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.Point;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;

/** The runs with their traces and logs as JSON, from which the report's script shows those behind a cell. */
final class RunData {
    private static final int ALL_LOGS_BYTES = 16 << 20;
    private static final int LEAST_LOG_BYTES = 1 << 10;

    private static final int ALL_POINTS = 200_000;
    private static final int LEAST_POINTS = 10;

    private final Path root;
    private final Map<String, String> drawings;
    private final List<ScoredRun> scoredRuns;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** {@code root} is the report's folder, and {@code drawings} gives the files in it by run. */
    RunData(List<ScoredRun> scoredRuns, Path root, Map<String, String> drawings) {
        this.root = root.toAbsolutePath().normalize();
        this.drawings = drawings;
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
            json.put("id", run.task().id()).put("failed", run.status().failed()).put("message", run.message());
            if (!run.published()) {
                json.put("log", tail(run.folder().logFile(run.task()), logBytes))
                        .put("record", link(run.folder().recordFile(run.task())))
                        .put("drawing", drawings.get(run.task().id()));
                addTrace(scored, json.putArray("trace"));
            }
        }
        return runs.toString().replace("<", "\\u003c");
    }

    /** A long trace is thinned, and keeps its first and last plan. */
    private void addTrace(ScoredRun scored, ArrayNode json) {
        List<Point> trace = scored.run().trace();
        List<Point> plans = IntStream.range(0, trace.size())
                .filter(i ->
                        i == 0 || trace.get(i).objective() != trace.get(i - 1).objective())
                .mapToObj(trace::get)
                .toList();
        int kept = Math.min(plans.size(), Math.max(LEAST_POINTS, ALL_POINTS / scoredRuns.size()));
        for (int n = 0; n < kept; n++) {
            Point point = plans.get(n * (plans.size() - 1) / Math.max(1, kept - 1));
            json.addArray()
                    .add(Cell.format(point.seconds(), 2))
                    .add(Cell.format(point.objective(), 2))
                    .add(Cell.format(scored.of().gap(point.objective()), 2));
        }
    }

    /** Relative, so that it still holds when the folders move together. */
    private String link(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        if (!Objects.equals(whole.getRoot(), root.getRoot())) {
            return whole.toUri().toString();
        }
        List<String> steps = new ArrayList<>();
        root.relativize(whole)
                .forEach(step -> steps.add(URLEncoder.encode(step.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")));
        return String.join("/", steps);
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
