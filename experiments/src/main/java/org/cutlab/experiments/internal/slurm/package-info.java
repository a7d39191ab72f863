/** Runs an experiment's jobs as Slurm job arrays. */
@NullMarked
package org.cutlab.experiments.internal.slurm;

import org.jspecify.annotations.NullMarked;
