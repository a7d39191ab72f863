/** The modelling layer on SCIP. */
@NullMarked
package org.cutlab.engines.internal.scip;

import org.jspecify.annotations.NullMarked;
