@NullMarked
package org.cutlab.woodboard.internal;

import org.jspecify.annotations.NullMarked;
