/** The modelling layer on Choco, with the propagators and the search that it lacks. */
@NullMarked
package org.cutlab.engines.internal.choco;

import org.jspecify.annotations.NullMarked;
