@NullMarked
package org.cutlab.glulam.internal.hierarchical;

import org.jspecify.annotations.NullMarked;
