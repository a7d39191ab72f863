package org.cutlab.experiments.internal.runner;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Shows how far the runs are: a bar on a terminal, and elsewhere a line for each. Failed runs always get a line. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final int total;
    private final @Nullable ProgressBar bar;
    private final long start = System.nanoTime();
    private int done;

    public Progress(PrintWriter err, int total, boolean terminal) {
        this.err = err;
        this.total = total;
        this.bar = terminal && total > 0
                ? new ProgressBarBuilder()
                        .setTaskName("Runs")
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> err.append("\r" + line).flush(), WIDTH))
                        .build()
                : null;
    }

    public synchronized void finished(Task task, RunRecord record) {
        done++;
        String outcome =
                task + ": " + record.status().label() + (record.status().failed() ? " (" + record.message() + ")" : "");
        if (bar == null) {
            double left = (System.nanoTime() - start) / 1e9 / done * (total - done);
            err.println("[" + done + "/" + total + "] " + printable(outcome)
                    + (done < total ? "; about " + duration(left) + " left" : ""));
            return;
        }
        if (record.status().failed()) {
            err.println("\r" + " ".repeat(WIDTH) + "\r" + printable(outcome));
        }
        bar.step();
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return Math.round(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }
}
