@NullMarked
package org.cutlab.precast.internal.packing;

import org.jspecify.annotations.NullMarked;
