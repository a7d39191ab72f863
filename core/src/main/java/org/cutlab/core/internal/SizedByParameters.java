package org.cutlab.core.internal;

import java.util.List;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;

/** A generator with several suites, among which its parameters choose. */
public interface SizedByParameters {
    /** Takes the place of {@link Generator#standardSizes}. */
    List<Integer> standardSizes(Parameters parameters);
}
