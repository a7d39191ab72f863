package org.cutlab.engines.internal;

import java.util.function.Predicate;
import org.cutlab.core.Listener;
import org.cutlab.core.internal.Deaf;
import org.cutlab.engines.Expression;
import org.jspecify.annotations.Nullable;

/** What a backend is asked to solve, and how. {@link org.cutlab.engines.Minimisation} fills it in and explains the fields. */
public final class Request {
    /** Takes a value for each variable, and the bound at the time. */
    public interface Receiver {
        void found(double[] values, double bound);
    }

    public final Expression objective;
    public Listener<?> listener = new Deaf<>();
    public boolean engineLog;

    /** NaN for a variable that has no start. */
    public double @Nullable [] start;

    public double gap;
    public long stall;
    public String settings = "";
    public String backend = "";
    public boolean everySolution = true;
    public Receiver onSolution = (values, bound) -> {};
    public Predicate<SearchLoop> search = SearchLoop::run;

    public Request(Expression objective) {
        this.objective = objective;
    }

    /** The objective for an engine whose sums may reach the limit. A {@link RoundingListener} hears of the error. */
    public WholeCosts wholeCosts(Row costs, double limit) {
        WholeCosts whole = WholeCosts.of(costs, limit);
        if (listener instanceof RoundingListener interested && !whole.isExact()) {
            interested.objectiveRounded(whole.error());
        }
        return whole;
    }

    public boolean wantsEngineLog() {
        return engineLog && listener.logs();
    }
}
