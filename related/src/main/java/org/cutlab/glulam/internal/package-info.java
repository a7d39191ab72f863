@NullMarked
package org.cutlab.glulam.internal;

import org.jspecify.annotations.NullMarked;
