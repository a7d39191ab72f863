@NullMarked
package org.cutlab.related.internal.precast.local;

import org.jspecify.annotations.NullMarked;
