@NullMarked
package org.cutlab.related.internal.woodboard.svc;

import org.jspecify.annotations.NullMarked;
