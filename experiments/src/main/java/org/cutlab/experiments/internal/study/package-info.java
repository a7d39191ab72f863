/** Stored runs, checked again and compared with each other: all that tables and figures are made from. */
@NullMarked
package org.cutlab.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
