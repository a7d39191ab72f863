/** Runs each task in a JVM of its own, and holds it to its limits from outside. */
@NullMarked
package org.cutlab.experiments.internal.runner;

import org.jspecify.annotations.NullMarked;
