/** What the integer CP models share, and the few constraints that they need of either engine. */
@NullMarked
package org.cutlab.models.internal.cp;

import org.jspecify.annotations.NullMarked;
