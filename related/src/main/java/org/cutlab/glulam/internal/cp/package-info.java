@NullMarked
package org.cutlab.glulam.internal.cp;

import org.jspecify.annotations.NullMarked;
