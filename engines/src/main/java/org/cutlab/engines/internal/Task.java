package org.cutlab.engines.internal;

import java.util.List;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Variable;

/** A term of a plain cumulative constraint. Its start, size and end each have at most one variable. */
public record Task(Variable present, Expression start, Expression size, Expression end, long height) {
    /** Posts such a constraint on an engine. */
    public interface Cumulative {
        void post(List<Task> tasks, long capacity);
    }
}
