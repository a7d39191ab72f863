/** A large neighbourhood search whose every step is a run of another solver on a part of the instance. */
@NullMarked
package org.cutlab.heuristics.internal.lns;

import org.jspecify.annotations.NullMarked;
