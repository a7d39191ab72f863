/** The coil problem: two-stage cutting with flexible length and demand, treatments and scheduling costs. */
@NullMarked
package org.cutlab.coil;

import org.jspecify.annotations.NullMarked;
