/** What the modelling layer asks of an engine, and the decompositions for what an engine lacks. */
@NullMarked
package org.cutlab.engines.internal;

import org.jspecify.annotations.NullMarked;
