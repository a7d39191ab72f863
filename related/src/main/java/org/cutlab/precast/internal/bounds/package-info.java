@NullMarked
package org.cutlab.precast.internal.bounds;

import org.jspecify.annotations.NullMarked;
