/** The stock-based CP model. */
@NullMarked
package org.cutlab.models.internal.cpst;

import org.jspecify.annotations.NullMarked;
