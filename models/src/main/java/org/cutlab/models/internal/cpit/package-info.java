/** The item-based CP model. */
@NullMarked
package org.cutlab.models.internal.cpit;

import org.jspecify.annotations.NullMarked;
