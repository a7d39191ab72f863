/** CP_SR, CP_CO, CP_ST and CP_IT of Luo (2022). */
@NullMarked
package org.cutlab.models.cp;

import org.jspecify.annotations.NullMarked;
