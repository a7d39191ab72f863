@NullMarked
package org.cutlab.related.internal.common;

import org.jspecify.annotations.NullMarked;
