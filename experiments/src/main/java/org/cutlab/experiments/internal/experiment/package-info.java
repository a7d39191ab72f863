/** The experiment file, and its expansion into runs. */
@NullMarked
package org.cutlab.experiments.internal.experiment;

import org.jspecify.annotations.NullMarked;
