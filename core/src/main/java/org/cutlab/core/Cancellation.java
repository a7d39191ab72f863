package org.cutlab.core;

import java.util.ArrayList;
import java.util.List;

/** A flag, and the actions that run whenever it is raised. */
final class Cancellation {
    private final List<Runnable> actions = new ArrayList<>();
    private volatile boolean cancelled;

    boolean isCancelled() {
        return cancelled;
    }

    synchronized void cancel() {
        cancelled = true;
        List.copyOf(actions).forEach(Runnable::run);
    }

    synchronized Budget.Registration register(Runnable action) {
        actions.add(action);
        if (cancelled) {
            action.run();
        }
        return () -> remove(action);
    }

    private synchronized void remove(Runnable action) {
        actions.remove(action);
    }
}
