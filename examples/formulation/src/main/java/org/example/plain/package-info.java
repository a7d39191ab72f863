/** A formulation that CutLab loads as a plugin. */
@NullMarked
package org.example.plain;

import org.jspecify.annotations.NullMarked;
