/** The counting-based MIP. */
@NullMarked
package org.cutlab.models.internal.mipco;

import org.jspecify.annotations.NullMarked;
