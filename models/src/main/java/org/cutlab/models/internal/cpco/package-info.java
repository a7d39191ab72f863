/** The counting-based CP model. */
@NullMarked
package org.cutlab.models.internal.cpco;

import org.jspecify.annotations.NullMarked;
