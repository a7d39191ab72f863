@NullMarked
package org.cutlab.related.internal.precast;

import org.jspecify.annotations.NullMarked;
