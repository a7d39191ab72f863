package org.cutlab.experiments.internal.store;

import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;

/**
 * A task that is yet to run.
 *
 * @param attempt 1, or one more than that of the failed record which it is to replace
 */
public record Job(Task task, int attempt) {
    public static Job parse(String line) {
        Faults faults = new Faults();
        Fields fields = new Fields(Json.parse(line, "a job"), "a job", faults);
        Job job = new Job(Task.read(fields), fields.whole("attempt"));
        faults.throwIfAny();
        return job;
    }

    public String toLine() {
        return task.toJson().put("attempt", attempt).toString();
    }
}
