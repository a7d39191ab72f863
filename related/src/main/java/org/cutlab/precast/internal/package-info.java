@NullMarked
package org.cutlab.precast.internal;

import org.jspecify.annotations.NullMarked;
