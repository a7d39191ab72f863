package org.cutlab.experiments.internal.study;

import java.util.List;
import org.cutlab.experiments.internal.store.Task;

/** A failed check. Any finding fails the report. */
public record Finding(String text, List<Task> runs) {}
