/** What the classes of {@code org.cutlab.core} share with other modules, and users do not build on. */
@NullMarked
package org.cutlab.core.internal;

import org.jspecify.annotations.NullMarked;
