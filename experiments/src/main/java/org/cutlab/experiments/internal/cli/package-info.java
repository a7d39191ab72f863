/** The command line. */
@NullMarked
package org.cutlab.experiments.internal.cli;

import org.jspecify.annotations.NullMarked;
