/** The instance as column generation sees it: stock types, groups of orders, patterns and columns. */
@NullMarked
package org.cutlab.colgen.internal.data;

import org.jspecify.annotations.NullMarked;
