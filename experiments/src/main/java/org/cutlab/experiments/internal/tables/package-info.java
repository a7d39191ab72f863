/** The tables of a report, and their forms as text, CSV, Markdown and LaTeX. */
@NullMarked
package org.cutlab.experiments.internal.tables;

import org.jspecify.annotations.NullMarked;
