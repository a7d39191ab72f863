/** MIP_AS and MIP_CO of Luo (2022). */
@NullMarked
package org.cutlab.models.mip;

import org.jspecify.annotations.NullMarked;
