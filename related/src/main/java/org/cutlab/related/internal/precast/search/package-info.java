@NullMarked
package org.cutlab.related.internal.precast.search;

import org.jspecify.annotations.NullMarked;
