/** The modelling layer: one way to state a model, whichever engine solves it. Start at {@link org.cutlab.engines.Model}. */
@NullMarked
package org.cutlab.engines;

import org.jspecify.annotations.NullMarked;
