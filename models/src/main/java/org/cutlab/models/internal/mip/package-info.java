/** The pattern and arc-flow models as solvers. */
@NullMarked
package org.cutlab.models.internal.mip;

import org.jspecify.annotations.NullMarked;
