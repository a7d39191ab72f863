@NullMarked
package org.cutlab.woodboard.internal.cover;

import org.jspecify.annotations.NullMarked;
