@NullMarked
package org.cutlab.woodboard.internal.svc;

import org.jspecify.annotations.NullMarked;
