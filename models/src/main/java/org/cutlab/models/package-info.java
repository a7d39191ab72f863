/** Formulations of the coil problem as lists of named rules. Start at {@link org.cutlab.models.Formulation}. */
@NullMarked
package org.cutlab.models;

import org.jspecify.annotations.NullMarked;
