/** The steps that find plans. No bound rests on them. */
@NullMarked
package org.cutlab.colgen.internal.primal;

import org.jspecify.annotations.NullMarked;
