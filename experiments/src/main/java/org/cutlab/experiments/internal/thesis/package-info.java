@NullMarked
package org.cutlab.experiments.internal.thesis;

import org.jspecify.annotations.NullMarked;
