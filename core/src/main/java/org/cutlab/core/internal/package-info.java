/** What the system says of memory. */
@NullMarked
package org.cutlab.core.internal;

import org.jspecify.annotations.NullMarked;
