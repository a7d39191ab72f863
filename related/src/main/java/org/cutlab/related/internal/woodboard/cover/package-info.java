@NullMarked
package org.cutlab.related.internal.woodboard.cover;

import org.jspecify.annotations.NullMarked;
