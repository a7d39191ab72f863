/** The figures of a report, as SVG. */
@NullMarked
package org.cutlab.experiments.internal.figures;

import org.jspecify.annotations.NullMarked;
