@NullMarked
package org.cutlab.precast.internal.local;

import org.jspecify.annotations.NullMarked;
