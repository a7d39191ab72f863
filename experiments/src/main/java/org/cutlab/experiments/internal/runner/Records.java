package org.cutlab.experiments.internal.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.Job;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Json;

/** Makes a run's record from the last result that its worker stored and from the way the process ended. */
final class Records {
    private Records() {}

    static RunRecord of(Job job, ObjectNode stored, Ending ending, ObjectNode environment) {
        Task task = job.task();
        long peakMb = Math.max(ending.peakMb(), stored.path("peakMemoryMb").asLong());
        ObjectNode json = Json.object()
                .put("format", Manifest.FORMAT)
                .put("run", task.id())
                .put("problem", task.instance().problem())
                .put("instance", task.instance().name())
                .put("variant", task.variant())
                .put("solver", task.solver().spec())
                .put("seed", task.seed())
                .setAll(stored);
        json.remove(Checkpoints.FINAL);
        Status status = Status.ofLabel(stored.path("status").asText()).orElse(Status.UNKNOWN);
        boolean complete = stored.path(Checkpoints.FINAL).asBoolean();
        if (!complete) {
            json.put("seconds", toMillisecond(ending.solvingSeconds()));
        }
        if (status != Status.INVALID) {
            if (peakMb > task.limits().memoryMb() || ending.exitCode() == Worker.OUT_OF_MEMORY) {
                status = Status.OUT_OF_MEMORY;
                json.put("message", "the memory limit of " + task.limits().memoryMb() + " MB was passed");
            } else if (!complete) {
                status = ending.breach().orElse(ending.fromOutside() ? Status.KILLED : Status.ERROR);
                json.put("message", cause(ending));
            }
        }
        json.put("status", status.label())
                .put("peakMemoryMb", peakMb > 0 ? Long.valueOf(peakMb) : null)
                .put("wallSeconds", toMillisecond(ending.wallSeconds()))
                .put("attempt", job.attempt())
                .put("finished", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        json.set("task", task.toJson());
        json.set("environment", environment);
        return new RunRecord(json, status);
    }

    private static String cause(Ending ending) {
        if (ending.breach().isPresent()) {
            return "the JVM did not stop in time";
        }
        if (ending.fromOutside()) {
            return "ended by signal " + (ending.exitCode() - 128) + " on every try; the machine may be short of memory";
        }
        // The lines of progress are left out: what remains of a refusal is its message.
        String log = ending.log().replaceAll("(?m)^\\[[\\d.]+ s] .*\\R", "").strip();
        boolean oneLine = !log.isEmpty() && log.length() < 300 && log.lines().count() == 1;
        return "the JVM ended with exit code " + ending.exitCode() + (oneLine ? ": " + log : "");
    }

    private static double toMillisecond(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }
}
