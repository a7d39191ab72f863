@NullMarked
package org.cutlab.related.internal.glulam.hierarchical;

import org.jspecify.annotations.NullMarked;
