@NullMarked
package org.cutlab.related.internal.glulam.cp;

import org.jspecify.annotations.NullMarked;
