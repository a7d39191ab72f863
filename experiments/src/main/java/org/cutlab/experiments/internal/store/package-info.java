/** The experiment folder: what is to be run, copies of the instances, and the run records. */
@NullMarked
package org.cutlab.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
