@NullMarked
package org.cutlab.related.internal.woodboard;

import org.jspecify.annotations.NullMarked;
