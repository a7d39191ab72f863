/** The generator of coil instances, and the thesis's family of them. */
@NullMarked
package org.cutlab.coil.internal.generators;

import org.jspecify.annotations.NullMarked;
