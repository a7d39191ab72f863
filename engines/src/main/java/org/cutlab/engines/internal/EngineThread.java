package org.cutlab.engines.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cutlab.core.Budget;

/**
 * A thread for a native search that cannot always be interrupted, as SCIP in an LP and CP-SAT in presolve. If it has not stopped half a
 * second after cancellation, it is left to stop and free its memory unheard.
 */
public final class EngineThread {
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_AFTER_CANCELLATION = 25;
    private static final long STACK_BYTES = 256L << 20;

    private EngineThread() {}

    /** Returns when the search has ended or is left behind, and throws what it throws. */
    public static void run(String name, Budget budget, Runnable search) {
        FutureTask<Boolean> task = new FutureTask<>(search, true);
        Thread thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            for (int late = 0; late < POLLS_AFTER_CANCELLATION && !hasEnded(task); ) {
                late += budget.isCancelled() ? 1 : 0;
            }
        } catch (InterruptedException e) {
            budget.cancel();
            Thread.currentThread().interrupt();
        }
    }

    private static boolean hasEnded(FutureTask<Boolean> task) throws InterruptedException {
        try {
            return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
