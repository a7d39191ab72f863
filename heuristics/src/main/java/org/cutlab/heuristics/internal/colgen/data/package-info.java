/** The instance as column generation sees it: stock types, groups of orders, patterns and columns. */
@NullMarked
package org.cutlab.heuristics.internal.colgen.data;

import org.jspecify.annotations.NullMarked;
