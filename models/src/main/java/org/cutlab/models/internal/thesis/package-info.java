/** The thesis's six formulations as registered solvers. */
@NullMarked
package org.cutlab.models.internal.thesis;

import org.jspecify.annotations.NullMarked;
