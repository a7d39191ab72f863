package org.cutlab.experiments.internal.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Limits;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Json;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final Task TASK = new Task(
            new InstanceRef("00", "toy", "p\u001b[2J", "g", 1),
            "v",
            new SolverRef("s", "s", ""),
            1,
            new Limits(10, 4096, 1, 10));

    private static String shown(boolean terminal) {
        StringWriter text = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(text), 4, terminal)) {
            progress.finished(TASK, new RunRecord(Json.object(), Status.OPTIMAL));
            progress.finished(TASK, new RunRecord(Json.object().put("message", "why"), Status.ERROR));
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsABarAndTheFailures() {
        assertThat(shown(true))
                .contains("\rRuns  50% [", " 2/4 (", "v s seed 1: error (why)")
                .doesNotContain("optimal", "\u001b");
    }

    @Test
    void aLogGetsALineForEachRun() {
        assertThat(shown(false).lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("[1/4] p [2J v s seed 1: optimal; about ")
                .endsWith(" left");
    }
}
