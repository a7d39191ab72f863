/** The assignment-based MIP. */
@NullMarked
package org.cutlab.models.internal.mipas;

import org.jspecify.annotations.NullMarked;
