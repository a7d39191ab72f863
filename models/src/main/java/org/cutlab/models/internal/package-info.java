/** What the formulations and the heuristics share: the copies of the stocks, and the linear program for lengths. */
@NullMarked
package org.cutlab.models.internal;

import org.jspecify.annotations.NullMarked;
