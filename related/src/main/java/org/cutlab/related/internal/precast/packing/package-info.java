@NullMarked
package org.cutlab.related.internal.precast.packing;

import org.jspecify.annotations.NullMarked;
