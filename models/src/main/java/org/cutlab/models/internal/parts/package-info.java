/** What the searches on parts of a plan share: how they choose stocks, and parts as instances of their own. */
@NullMarked
package org.cutlab.models.internal.parts;

import org.jspecify.annotations.NullMarked;
