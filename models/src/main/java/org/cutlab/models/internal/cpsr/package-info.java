/** The search that is tailored to CP_SR. */
@NullMarked
package org.cutlab.models.internal.cpsr;

import org.jspecify.annotations.NullMarked;
