@NullMarked
package org.cutlab.experiments.internal.exhibits;

import org.jspecify.annotations.NullMarked;
