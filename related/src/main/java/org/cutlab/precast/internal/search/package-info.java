@NullMarked
package org.cutlab.precast.internal.search;

import org.jspecify.annotations.NullMarked;
