/** Writes a study's files: runs.csv, tables, figures, drawings and the HTML report. */
@NullMarked
package org.cutlab.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
