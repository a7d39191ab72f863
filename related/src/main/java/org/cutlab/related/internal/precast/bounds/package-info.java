@NullMarked
package org.cutlab.related.internal.precast.bounds;

import org.jspecify.annotations.NullMarked;
