@NullMarked
package org.cutlab.related.internal.glulam;

import org.jspecify.annotations.NullMarked;
